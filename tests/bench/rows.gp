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
