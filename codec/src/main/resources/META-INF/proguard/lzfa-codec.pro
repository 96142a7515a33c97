# Neither Commons Compress nor JSpecify's annotations need be there.
-dontwarn org.apache.commons.compress.**
-dontwarn io.lzfa.compress.**
-dontwarn org.jspecify.annotations.**

# Commons Compress finds the provider by its name in META-INF/services.
-if class org.apache.commons.compress.compressors.CompressorStreamFactory
-keep class io.lzfa.compress.LzfaCompressorProvider { <init>(); }
-keepnames interface org.apache.commons.compress.compressors.CompressorStreamProvider

# ProGuard does not know that a VarHandle takes any arguments.
-dontwarn java.lang.invoke.VarHandle
