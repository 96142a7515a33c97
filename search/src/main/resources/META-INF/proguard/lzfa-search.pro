# JSpecify's annotations need not be there.
-dontwarn org.jspecify.annotations.**

# ProGuard does not know that a VarHandle takes any arguments.
-dontwarn java.lang.invoke.VarHandle
