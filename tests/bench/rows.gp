\\ Writes seeded rows of weight 20 at the first ten primes: random tempered parameters, with their
\\ eigenvalues rounded to integers. Needs baseline.gp.
default(realprecision, 500);

write_rows(n, count, path) =
{
  my(file = fileopen(path, "w"), k = 20, matrices = vector(10, i, krieg(n, prime(i))));
  setrand(n);
  filewrite(file, strjoin(concat(["genus,weight,p,T(p)"], vector(n - 1, i, Str("T", i, "(p^2)"))), ","));
  for(row = 1, count,
    my(i = 1 + random(10), q = prime(i));
    my(m = q^(n*k - n*(n + 1)/2) * prod(j = 1, n, x + 2*cos(Pi*random(1.))));
    my(t = matrices[i] * Colrev(m));
    filewrite(file, strjoin(concat([n, k, q, round(sqrt(subst(m, x, 2)))], round(t[2..n]~)), ",")));
  fileclose(file);
}

\\ Rows of weight 24 at p < 50, whose y_i are multiples of 1/1000. They have T_0(p^2) for T(p).
write_fractions(n, count, path) =
{
  my(file = fileopen(path, "w"), k = 24, matrices = vector(15, i, krieg(n, prime(i))));
  setrand(n);
  filewrite(file, strjoin(concat(["genus,weight,p"], vector(n, i, Str("T", i - 1, "(p^2)"))), ","));
  for(row = 1, count,
    my(i = 1 + random(15), q = prime(i));
    my(m = q^(n*k - n*(n + 1)/2) * prod(j = 1, n, x + (random(4001) - 2000) / 1000));
    filewrite(file, strjoin(concat([n, k, q], (matrices[i] * Colrev(m))[1..n]~), ",")));
  fileclose(file);
}
