/** The prompt, which scores titles as they are typed. */
@NullMarked
package org.kbc.cli.prompt;

import org.jspecify.annotations.NullMarked;
