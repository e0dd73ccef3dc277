/* How far a handle is from the midpoint method's. */
#pragma once

/* L − (4/3) tan(θ/4), to full relative precision even where the two agree in every bit.
 * For θ up to 180°. */
double handle_offset(double handle, double degrees, int segments);
