/** The command that shows a page as KBC reads it. */
@NullMarked
package org.kbc.cli.page;

import org.jspecify.annotations.NullMarked;
