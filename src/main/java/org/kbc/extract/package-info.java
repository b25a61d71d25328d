/** Articles as text, Markdown or JSON: one at a time, or all those of a dump. */
@NullMarked
package org.kbc.extract;

import org.jspecify.annotations.NullMarked;
