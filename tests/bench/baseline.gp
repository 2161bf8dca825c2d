\\ The baseline: what a number theorist who knows our methods would script in PARI/GP for the same jobs.
\\ `tempered` is exact. The roots are floating point and carry no error bound.

\\ The Gaussian binomial coefficients in q, with [a, b] at [a + 1, b + 1].
gaussians(n, q) =
{
  my(G = matrix(n + 1, n + 1));
  for(a = 0, n, G[a + 1, 1] = 1; for(b = 1, a, G[a + 1, b + 1] = G[a, b] + q^b * G[a, b + 1]));
  G;
}

krieg(n, q) =
{
  my(G = gaussians(n, q^2), U = matrix(n + 1, n + 1));
  for(j = 0, n,
    my(d = vector((n - j) \ 2 + 1, s, G[j + s, s] + if(s > 1, q^j * G[j + s - 1, s - 1])));
    for(r = 0, (n - j) \ 2,
      my(u = 0, l = j + 2*r);
      for(s = 0, r, u = u * if(s, q^(2*j + 2*s - 1), 1) + (-1)^s * binomial(l, r - s) * d[s + 1]);
      u /= q^(l*(l + 1)/2 - r^2 - r);
      U[j + 1, l + 1] = u;
      if(j, U[j, l + 1] = (q^j - 1) * u)));
  U;
}

palindromic(n) =
{
  my(c = vector(n + 1, i, if(i > n, 1, eval(Str("c", i)))));
  my(a = vector(n + 1, k, (-1)^(k - 1) * sum(r = 0, (k - 1) \ 2, binomial(n - k + 1 + 2*r, r) * c[n + 2 - k + 2*r])));
  Pol(concat(a, Vecrev(a[1..n])));
}

reduced_roots(R) =
{
  if(poldegree(R) != 2, return(polroots(R)));
  my(b = polcoef(R, 1), root = sqrt(b^2 - 4*polcoef(R, 0)));
  [(root - b) / 2, (-root - b) / 2];
}

\\ Solves a file with the header genus,weight,p,T(p),T1(p^2),..., or with T0(p^2) for T(p); prints one line a row.
\\ It leaves out the spinor factor and the shape, so it does less work than `satake solve`.
solve_file(path) =
{
  my(lines = readstr(path), inverses = Map(), has_t_p = #strsplit(lines[1], "T(p)") > 1);
  for(r = 2, #lines,
    my(v = eval(Str("[", lines[r], "]")), n = v[1], q = v[3], inverse);
    if(!mapisdefined(inverses, [n, q], &inverse),
      inverse = krieg(n, q)^-1; mapput(inverses, [n, q], inverse));
    my(m = inverse * concat([v[4..#v], [q^(n*v[2] - n*(n + 1))]])~);
    if(has_t_p, m[1] = v[4]^2 - sum(l = 1, n, 2^l * m[l + 1]));
    my(reduced = Pol(vector(n + 1, j, (-1)^(j - 1) * m[n + 2 - j] / m[n + 1])));
    my(distinct = reduced / gcd(reduced, reduced'));
    my(tempered = polsturm(distinct, [-2, 2]) == poldegree(distinct));
    my(alpha = [(y + sqrt(y^2 - 4)) / 2 | y <- reduced_roots(reduced)]);
    my(alpha0 = if(has_t_p && v[4], v[4] / vecprod([1 + a | a <- alpha]), sqrt(m[n + 1] / vecprod(alpha))));
    print([q, Vec(reduced), Vec(x^n * subst(reduced, x, x + 1/x)), tempered, alpha0, alpha]));
}
