\\ L-functions that PARI knows, as tables for us and as its own answers.
\\ Each is [L, genus, weight, level, field, column, factor], with the Euler factor as p -> F(x).

curve_factor(L) = p -> 1 / lfuneuler(L, p);

elliptic(coefficients) =
{
  my(E = ellinit(coefficients), L = lfuncreate(E));
  [L, 1, 2, ellglobalred(E)[1], "", "spinor", curve_factor(L)];
}

\\ y^2 + Q y = P, with good reduction at 2.
genus2(P, Q) =
{
  my(L = lfungenus2([P, Q]));
  [L, 2, 2, genus2red([P, Q])[1], "", "spinor", curve_factor(L)];
}

hecke_factor(a, norm) = 1 - a * x + norm * x^2;

\\ The first newform with irrational coefficients, in the embedding with the largest generator.
\\ The generator is -a(2), since the one that PARI chooses depends on its version.
newform(N, k) =
{
  my(mf = mfinit([N, k], 0), f = [g | g <- mfeigenbasis(mf), poldegree(mfparams(g)[4]) > 1][1]);
  my(a = mfcoefs(f, 1000), generator = -a[3], old = modreverse(generator), place);
  vecmax(real(mfembed(f, generator)), &place);
  a = subst(lift(a), y, old);
  [lfunmf(mf, f)[place], 1, k, N, old.mod, "spinor",
   p -> hecke_factor(a[p + 1], if (N % p, p^(k - 1)))];
}

\\ The newform of level N with the character N.n, if there is one, over the character's field. It is
\\ [L, weight, level, field, a, chi], where L has the root of the field with a positive imaginary part.
with_character(N, k, n) =
{
  my(mf = mfinit([N, k, Mod(n, N)], 0), [f] = mfeigenbasis(mf), [G, chi] = znchar(Mod(n, N)));
  my(order = charorder(G, chi), field = polcyclo(order, 't));
  [lfunmf(mf, f), k, N, if (order > 2, field, ""), p -> liftall(mfcoef(f, p)),
   p -> if (N % p, liftall(chareval(G, chi, p, [Mod('t, field), order])), "")];
}

write_character(known, last) =
{
  my([L, weight, level, field, a, chi] = known);
  print("label,genus,weight,level,field,p,T(p),character");
  forprime(p = 2, last, printf("f,1,%s,%s,%s,%s,%s,%s\n", weight, level, field, p, a(p), chi(p)));
}

\\ Of two forms of weight 2. It has the shape of a paramodular form.
product(f, g) =
  [lfunmul(f[1], g[1]), 2, 2, f[4] * g[4], f[5], "spinor", p -> f[7](p) * g[7](p)];

symmetric_factor(m, p) =
{
  my(alpha = Mod(z, z^2 - ramanujantau(p) * z + p^11), beta = p^11 / alpha);
  my(scale = if (m % 2, 1, p^(11 * m / 2)));
  simplify(lift(prod(j = 0, m, 1 - alpha^j * beta^(m - j) / scale * x)));
}

\\ Sym^m of Delta, with Serre's gamma factors. PARI checks the sign, and needs 256 bits for it.
symmetric_lfunction(m) =
{
  my(shift = if (m % 2, 0, 11 * m / 2));
  my(gammas = concat([[0, 1] + [1, 1] * (shift - 11 * j) | j <- [0 .. (m - 1) \ 2]]));
  if (m % 2 == 0, gammas = concat(gammas, m / 2 % 2));
  lfuncreate([n -> direuler(p = 2, n, 1 / symmetric_factor(m, p)), 0, gammas,
              if (m % 2, 11 * m + 1, 1), 1, if (m == 3, -1, 1)]);
}

\\ Sym^3 is a spinor L-function of genus 2, and Sym^2n a standard one of genus n.
symmetric(m) =
{
  my(n = (m + 1) \ 2, weight = [11 * (n + 1 - i) + i | i <- [1 .. n]]);
  [symmetric_lfunction(m), n, Str("\"(", strjoin(weight, ","), ")\""), 1, "",
   if (m % 2, "spinor", "standard"), p -> symmetric_factor(m, p)];
}

\\ The good primes up to `last`. Past its square root, a spinor row has only T(p).
write_table(known, last) =
{
  my([L, n, weight, level, field, column, factor] = known);
  print("label,genus,weight,level,field,p,T(p),", column);
  forprime(p = 2, last,
    if (level % p == 0, next);
    my(F = liftall(factor(p)), is_whole = p^2 <= last || lfunparams(L)[2] == 1);
    printf("f,%s,%s,%s,%s,%s,%s,%s\n", n, weight, level, field, p,
           if (column == "spinor", -polcoef(F, 1, x), ""),
           if (is_whole, Str("\"", Vecrev(F), "\""), "")));
}

texts(values) = [Str(liftall(a)) | a <- values];
decimal(t) = strprintf("%.60f", t);
value_text(L, s) = my(v = lfun(L, s)); [Str(s), decimal(real(v)), decimal(imag(v))];

parts(z) = [decimal(real(z)), decimal(imag(z))];

\\ An odd character turns Gamma_R(s + 1) into Gamma_R(s). PARI finds the root number.
odd_twist_of_sym_2(chi) =
{
  my(L = symmetric_lfunction(2), X = lfuncreate(chi));
  my(an = n -> my(a = lfunan(L, n), b = lfunan(X, n)); vector(n, m, a[m] * b[m]));
  lfuncreate([an, 1, [0, 11, 12], 1, chi.mod^3, 0]);
}

weight_16(n) = mfcoef(mfmul(mfDelta(), mfEk(4)), n);

\\ The reciprocal roots of F(p) times those of G(p), by a resultant.
rankin_selberg(F, G, gammas, k, sign) =
{
  my(both = p -> polresultant(subst(polrecip(F(p)), x, 'y), subst(G(p), x, x * 'y), 'y));
  lfuncreate([n -> direuler(p = 2, n, 1 / both(p)), 0, gammas, k, 1, sign]);
}

\\ As JSON, with the derivatives up to this order at these distances from the centre.
write_derivatives(L, offsets, order) =
{
  my([N, k, gammas] = lfunparams(L), points = [k / 2 + z | z <- offsets]);
  my(values = concat([vector(order + 1, r, parts(lfun(L, s, r - 1))) | s <- points]));
  printf("{\"conductor\":\"%s\",\"gamma\":%s,\"root_number\":%s,\"points\":%s,\"values\":%s}\n",
         N, vecsort(gammas), parts(lfunrootres(L)[3]), texts(points), values);
}

\\ As JSON, at these distances from the centre.
write_answers(known, offsets, height) =
{
  my(L = known[1], [N, k, gammas] = lfunparams(L), bad = factor(known[4])[, 1]~);
  if (lfuncheckfeq(L) > -100, error("PARI's own functional equation does not hold"));
  my(values = [value_text(L, k / 2 + z) | z <- offsets]);
  printf("{\"conductor\":\"%s\",\"gamma\":%s,\"sign\":%s,\"values\":%s,\"zeros\":%s,",
         N, vecsort(gammas), round(lfunrootres(L)[3]), values,
         if (height, [decimal(t) | t <- lfunzeros(L, [1 / 10, height])], []));
  printf("\"coefficients\":%s,\"bad_factors\":%s}\n", texts(lfunan(L, 30)),
         [[p, texts(Vecrev(known[7](p)))] | p <- bad]);
}
