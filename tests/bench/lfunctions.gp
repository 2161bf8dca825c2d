\\ Whole tables of many forms, each as long as PARI wants it at 64 bits. It needs known.gp.

\\ One curve for each of the first conductors that these models have.
first_by_conductor(models, conductor, count) =
{
  my(pairs = vecsort([[conductor(model), model] | model <- models], 1, 8));
  [pair[2] | pair <- pairs[1 .. count]];
}

elliptic_curves(count) =
{
  my(models = List());
  forvec(a = [[0, 1], [-1, 1], [0, 1], [-9, 9], [-9, 9]], if (#ellinit(a), listput(models, a)));
  apply(elliptic, first_by_conductor(Vec(models), a -> ellglobalred(ellinit(a))[1], count));
}

genus2_curves(count) =
{
  my(models = List());
  forvec(a = vector(9, i, [if (i <= 6, -1), 1]),
    my(P = Pol(a[1 .. 6]), Q = x^3 + Pol(a[7 .. 9]), disc = poldisc(4 * P + Q^2) / 2^12);
    if (disc % 2 && abs(disc) < 5000, listput(models, [P, Q])));
  [genus2(C[1], C[2]) | C <- first_by_conductor(Vec(models), C -> genus2red(C)[1], count)];
}

write_whole_tables(forms) =
{
  localbitprec(64);
  print("label,genus,weight,level,p,T(p),", forms[1][6]);
  for (i = 1, #forms,
    my([L, n, weight, level, field, column, factor] = forms[i]);
    my(last = lfuncost(L, [0])[1] * 5 \ 4, a = lfunan(L, last));
    forprime(p = 2, max(last, level),
      if (p > last && level % p, next);
      my(is_whole = p^2 <= last || level % p == 0 || column == "standard");
      my(cells = if (is_whole, Str(",\"", Vecrev(factor(p)), "\""), Str(a[p], ",")));
      printf("%s,%s,%s,%s,%s,%s\n", i, n, weight, level, p, cells)));
}
