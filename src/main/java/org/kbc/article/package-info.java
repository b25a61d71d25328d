/** What an article says, as immutable records, whichever markup it was read from. No I/O. */
@NullMarked
package org.kbc.article;

import org.jspecify.annotations.NullMarked;
