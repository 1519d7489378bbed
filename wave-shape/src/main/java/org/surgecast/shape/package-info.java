/** How large a wave is in each of its years. Start at {@link org.surgecast.shape.ShapeModel}. */
package org.surgecast.shape;
