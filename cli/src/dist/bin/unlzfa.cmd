@"%~dp0launcher.cmd" io.lzfa.cli.Main --decompress %*
