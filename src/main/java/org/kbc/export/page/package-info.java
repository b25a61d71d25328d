/** Articles as text, Markdown or JSON: one at a time, or all those of a dump. */
@NullMarked
package org.kbc.export.page;

import org.jspecify.annotations.NullMarked;
