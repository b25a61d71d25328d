/** Shapes and text, written as SVG or PNG with a font of KBC's own. Internal. */
@NullMarked
package org.kbc.export.drawing;

import org.jspecify.annotations.NullMarked;
