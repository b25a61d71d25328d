/** The command that scores a list. */
@NullMarked
package org.kbc.cli.batch;

import org.jspecify.annotations.NullMarked;
