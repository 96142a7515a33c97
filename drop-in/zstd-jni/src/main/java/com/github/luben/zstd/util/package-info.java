/** What hosts ask before they use Zstandard: whether it is there, and in which version. */
package com.github.luben.zstd.util;
