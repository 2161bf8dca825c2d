\\ The baseline: what a number theorist would script in PARI/GP for the same jobs.
\\ Roots are floating point and carry no error bound. Notation is that of docs/conventions.md.

gauss(l, j, q) = prod(t = 1, l, (q^(2*j + 2*t) - 1) / (q^(2*t) - 1));
krieg_d(l, j, q) = if(l == 0, 1, gauss(l, j, q) + q^j * gauss(l - 1, j, q));

krieg_c(r, j, q) =
{
  if(r % 2, return((q^(j + 1) - 1) * krieg_c(r - 1, j + 1, q)));
  my(i = r / 2);
  sum(l = 0, i, (-1)^l * binomial(2*i + j, i - l) * krieg_d(l, j, q)
                * q^(4*i^2 + 4*i*j + 2*i + j*(j + 1)/2 - 2*j*l - l^2));
}

krieg(n, q) = matrix(n + 1, n + 1, a, b, if(b < a, 0, krieg_c(b - a, a - 1, q) / q^(b*(b - 1))));

palindromic(n) = sum(j = 0, n, (-1)^j * if(j, eval(Str("c", n + 1 - j)), 1) * x^j * (x^2 + 1)^(n - j));

\\ Solves a file with the header genus,weight,p,T(p),T1(p^2),...; prints one line a row.
\\ The spinor factor is left out, so this does less work than `satake solve`.
solve_file(path) =
{
  my(lines = readstr(path), inverses = Map());
  for(r = 2, #lines,
    my(v = eval(Str("[", lines[r], "]")), n = v[1], q = v[3], inverse);
    if(!mapisdefined(inverses, [n, q], &inverse),
      inverse = krieg(n, q)^-1; mapput(inverses, [n, q], inverse));
    my(m = inverse * concat([[0], v[5..#v], [q^(n*v[2] - n*(n + 1))]])~);
    m[1] = v[4]^2 - sum(l = 1, n, 2^l * m[l + 1]);
    my(reduced = sum(j = 0, n, (-1)^j * m[n + 1 - j] / m[n + 1] * x^(n - j)));
    my(distinct = reduced / gcd(reduced, reduced'));
    my(tempered = polsturm(distinct, [-2, 2]) == poldegree(distinct));
    my(alpha = [(y + sqrt(y^2 - 4)) / 2 | y <- polroots(reduced)]);
    my(alpha0 = if(v[4], v[4] / vecprod([1 + a | a <- alpha]), sqrt(m[n + 1] / vecprod(alpha))));
    print([q, Vec(reduced), Vec(x^n * subst(reduced, x, x + 1/x)), tempered, alpha0, alpha]));
}
