/** The options that several families of commands share. */
@NullMarked
package org.kbc.cli.option;

import org.jspecify.annotations.NullMarked;
