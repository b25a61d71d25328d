/** The command line: a thin front end over the facade. Internal. */
@NullMarked
package org.kbc.cli;

import org.jspecify.annotations.NullMarked;
