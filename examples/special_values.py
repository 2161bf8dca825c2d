"""Special values of two forms of level 1, from nothing but their weights."""

from collections import defaultdict
from decimal import Decimal

import satake

K = 20
[upsilon] = satake.forms(2, K, only="non-lifts", p="2..1000", squares_to=31, fourier=11, jobs=0)

# B(D) sums a(T) / |Aut T| over the proper classes. An index that is not ambiguous stands for two.
sums: dict[int, Decimal] = defaultdict(Decimal)
for (a, b, c), value in upsilon.fourier.items():
    automorphisms = {(a, a): 6, (0, a): 4}.get((b, c), 2)
    classes = 1 if b in (0, a) or a == c else 2
    sums[b * b - 4 * a * c] += Decimal(str(value)) * classes / automorphisms

print(f"Böcherer's quotient L({K - 1}, chi_D) |D|^{K - 1} / B(D)^2 of {upsilon.label}")
quotients = []
for D in -3, -4, -7, -8, -11:
    [twist] = satake.lfunction(upsilon, twist=D)
    central = twist.values[str(K - 1)]
    scale = abs(D) ** (K - 1) / sums[D] ** 2
    quotients.append((central.re * scale, central.radius * scale))
    relative = central.radius / central.re
    print(f"  D = {D:3}  {central.re * scale:.7e}, with the relative radius {relative:.0e}")
overlap = max(q - radius for q, radius in quotients) <= min(q + radius for q, radius in quotients)
print("  The balls overlap." if overlap else "  The balls do not overlap.")

print("Its positive critical standard values")
[standard] = satake.lfunction(satake.forms(2, K, only="non-lifts", p="2..100", jobs=0),
                              type="standard", at="critical", digits=12)
for s, ball in standard.values.items():
    if int(s) > 0:
        print(f"  L({s}) = {ball.re} +/- {ball.radius:.0e}")

[schottky] = satake.lfunction(satake.forms(4, 8, p="2..20"), type="standard", at=10)
print(f"The Schottky form has the standard L(10) = {schottky.values['10'].re}")
