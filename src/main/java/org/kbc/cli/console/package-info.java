/** What every command shares on the way out: messages, progress and the exit status. */
@NullMarked
package org.kbc.cli.console;

import org.jspecify.annotations.NullMarked;
