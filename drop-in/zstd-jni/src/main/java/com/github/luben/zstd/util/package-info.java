/** What hosts ask before they use Zstandard: whether it is there, and in which version. */
@NullMarked
package com.github.luben.zstd.util;

import org.jspecify.annotations.NullMarked;
