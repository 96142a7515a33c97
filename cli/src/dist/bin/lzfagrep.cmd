@"%~dp0launcher.cmd" io.lzfa.cli.grep.GrepMain %*
