(* Algorithm A ends in a palindromic polynomial, in every genus n. Check it with: coqc Palindromic.v

   Let x = x_n and u = x^2 + 1, and let E_j be the sum of the monomials in x_1, ..., x_(n-1) with
   j exponents 1 and the others 0 or 2. For every n:
     1. The i-th equation of the system is u E_(i-1) + x E_(i-2) - c_i x E_(n-1).
     2. The steps of Algorithm A end in (-1)^n x_1 ... x_(n-1) P_n, or for n = 1 in P_1.
     3. P_n is monic and palindromic of degree 2n. Over any field it vanishes at x_n for each
        solution of the system in which no other coordinate is 0.

   Only the definitions, the statements and the last theorem need reading. Coq checks the rest. *)
From Coq Require Import Lia List Ring ZArith.
Import ListNotations.

Section Genus.

(* R is any commutative ring, such as Z[c_1, ..., c_n, x_1, ..., x_n].
   is_zero tests for 0, and only statement 2 asks that it be right. *)
Variables (R : Type) (zero one : R) (add mul sub : R -> R -> R) (opp : R -> R).
Hypothesis is_ring : ring_theory zero one add mul sub opp eq.
Variables (is_zero : R -> bool) (n : nat) (c : nat -> R).
Declare Scope ring_scope.
Local Open Scope ring_scope.
Notation "0" := zero : ring_scope.  Infix "+" := add : ring_scope.  Infix "-" := sub : ring_scope.
Notation "1" := one : ring_scope.   Infix "*" := mul : ring_scope.
Notation "- a" := (opp a) : ring_scope.
Definition sum := fold_right add 0.
Definition product := fold_right mul 1.
Definition power a k := product (repeat a k).
Definition of_nat k := sum (repeat 1 k).
Definition same i j := if Nat.eqb i j then 1 else 0. (* Kronecker's delta *)

(* The system. E l xs is the sum of the monomials in xs with l exponents 1 and the others 0 or 2. *)
Fixpoint exponents (k : nat) : list (list nat) :=
  match k with O => [[]] | S m => flat_map (fun e => map (cons e) (exponents m)) [0; 1; 2]%nat end.
Definition monomial xs es := product (map (fun xe => power (fst xe) (snd xe)) (combine xs es)).
Definition ones es := count_occ Nat.eq_dec es 1%nat.
Definition E l xs :=
  sum (map (fun es => same (ones es) l * monomial xs es) (exponents (length xs))).
Definition equation i xs := E (i - 1) xs - c i * product xs.

(* Polynomials in x, constant term first. With u = x^2 + 1, P_n is u^n + B_n. *)
Fixpoint coef (p : list R) (e : Z) : R :=
  match p with [] => 0 | a :: q => if Z.eqb e 0 then a else coef q (e - 1) end.
Fixpoint plus (p q : list R) :=
  match p, q with a :: p', b :: q' => a + b :: plus p' q' | _, _ => p ++ q end.
Definition times a e p := repeat 0 e ++ map (mul a) p. (* a x^e p *)
Definition eval p x := fold_right (fun a rest => a + x * rest) 0 p.
Fixpoint u_to j := match j with O => [1] | S i => plus (u_to i) (times 1 2 (u_to i)) end.
Fixpoint B j :=
  match j with O => [] | S i => plus (times (- (1)) 1 (B i)) (times (- c j) 1 (u_to i)) end.
Definition P := plus (u_to n) (B n).

(* In orbit sums, g stands for the sum of (g j)(x) E_j(x_1, ..., x_(n-1)) over j < n, with x = x_n.
   Then f i is u E_(i-1) + x E_(i-2) - c_i x E_(n-1). *)
Definition value (g : nat -> list R) x xs := sum (map (fun j => eval (g j) x * E j xs) (seq 0 n)).
Definition f i j := [same (j + 1) i; same (j + 2) i - same (j + 1) n * c i; same (j + 1) i].

(* The leading term has the least j, and then the highest power of x. An S-polynomial needs two
   leading terms with the same j. Without them it is 0 here, and so are all later steps.
   Natural numbers stop at 0 in a subtraction, so x^(e - d) is lcm(x^d, x^e) / x^d. *)
Fixpoint degree (p : list R) : option nat :=
  match p with
  | [] => None
  | a :: q =>
      match degree q with Some e => Some (S e) | None => if is_zero a then None else Some O end
  end.
Fixpoint lead (js : list nat) (g : nat -> list R) : option (nat * nat * R) :=
  match js with
  | [] => None
  | j :: rest =>
      match degree (g j) with
      | Some e => Some (j, e, coef (g j) (Z.of_nat e))
      | None => lead rest g
      end
  end.
Definition spoly g h : nat -> list R :=
  match lead (seq 0 n) g, lead (seq 0 n) h with
  | Some (i, d, a), Some (j, e, b) =>
      fun k => if Nat.eqb i j then plus (times b (e - d) (g k)) (times (- a) (d - e) (h k)) else []
  | _, _ => fun _ => []
  end.

(* Algorithm A. G j is the last step of round j. *)
Definition steps count j g := Nat.iter count (fun previous => spoly previous (f j)) g.
Fixpoint G j :=
  match j with 0 | 1 => f 1 | 2 => spoly (f 2) (spoly (f 1) (f 2)) | S i => steps j j (G i) end%nat.

(* ==== The statements ==== *)

(* In these, x is x_n and xs lists the other variables. *)

(* 1. The system has the stated form in the E_j, and E_(n-1) is x_1 ... x_(n-1). *)
Definition system_in_orbit_sums := forall x xs, length (x :: xs) = n ->
  E (n - 1) xs = product xs /\
  forall i, (1 <= i <= n)%nat -> equation i (x :: xs) = value (f i) x xs.

(* 2. In characteristic 0, G_n is (-1)^n P_n E_(n-1), coefficient by coefficient. G_1 is P_1. *)
Definition algorithm_ends_in_P :=
  (forall a, is_zero a = true <-> a = 0) -> (forall k, of_nat (S k) <> 0) -> (1 <= n)%nat ->
  let sign := if Nat.eqb n 1 then 1 else power (- (1)) n in
  forall j e, coef (G n j) e = same (j + 1) n * sign * coef P e.

(* 3. P_n is monic and palindromic of degree 2n. Over a field of any characteristic, it vanishes at
      x_n for each solution of the system in which no other coordinate is 0. *)
Definition P_is_palindromic := let top := (2 * Z.of_nat n)%Z in
  coef P top = 1 /\ (forall e, (e > top)%Z -> coef P e = 0) /\
  forall e, coef P e = coef P (top - e).
Definition P_vanishes := (forall a, a <> 0 -> exists b, b * a = 1) ->
  forall x xs, length (x :: xs) = n -> Forall (fun a => a <> 0) xs ->
  (forall i, (1 <= i <= n)%nat -> equation i (x :: xs) = 0) -> eval P x = 0.

(* ==== The proofs ==== *)

Add Ring R_is_a_ring : is_ring.

Lemma same_yes i j : i = j -> same i j = 1.
Proof. intros ->. unfold same. now rewrite Nat.eqb_refl. Qed.

Lemma same_no i j : i <> j -> same i j = 0.
Proof. intro H. unfold same. now destruct (Nat.eqb_spec i j). Qed.

Lemma same_iff i j k l : (i = j <-> k = l) -> same i j = same k l.
Proof. intro H. unfold same. destruct (Nat.eqb_spec i j), (Nat.eqb_spec k l); tauto. Qed.

(* ---- Sums of monomials ---- *)

Lemma sum_app l m : sum (l ++ m) = sum l + sum m.
Proof. induction l as [|a l IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma sum_scale {A} a (g h : A -> R) l :
  (forall t, g t = a * h t) -> sum (map g l) = a * sum (map h l).
Proof. intro H. induction l as [|t l IH]; simpl; [|rewrite IH, H]; ring. Qed.

(* E_(l-1), which is 0 for l = 0. *)
Definition E_before l xs := match l with O => 0 | S k => E k xs end.

(* Sort the monomials by their exponent of x. *)
Lemma E_cons l x xs : E l (x :: xs) = (1 + x * x) * E l xs + x * E_before l xs.
Proof.
  unfold E at 1. cbn [length exponents flat_map].
  rewrite app_nil_r, !map_app, !sum_app, !map_map.
  set (term k es := same (ones es) k * monomial xs es).
  rewrite (sum_scale 1 _ (term l)) by (intro; unfold term, monomial, ones, power; simpl; ring).
  rewrite (sum_scale (x * x) (fun es => _ * monomial _ (2%nat :: es)) (term l))
    by (intro; unfold term, monomial, ones, power; simpl; ring).
  destruct l as [|k].
  - rewrite (sum_scale 0 (fun es => _ * monomial _ (1%nat :: es)) (term O))
      by (intro; unfold ones, same; simpl; ring).
    unfold E_before, E, term. ring.
  - rewrite (sum_scale x (fun es => _ * monomial _ (1%nat :: es)) (term k))
      by (intro; unfold term, monomial, ones, same, power; simpl; ring).
    unfold E_before, E, term. ring.
Qed.

Lemma E_above xs : forall l, (length xs < l)%nat -> E l xs = 0.
Proof.
  induction xs as [|x xs IH]; intros [|l] H; simpl in H; try lia.
  - unfold E, same. simpl. ring.
  - rewrite E_cons. unfold E_before. rewrite !IH by lia. ring.
Qed.

Lemma E_last xs : E (length xs) xs = product xs.
Proof.
  induction xs as [|x xs IH].
  - unfold E, same, monomial. simpl. ring.
  - rewrite E_cons, E_above by (simpl; lia). simpl. rewrite IH. ring.
Qed.

Lemma equation_cons l x xs :
  equation (S l) (x :: xs) = (1 + x * x) * E l xs + x * E_before l xs - c (S l) * x * product xs.
Proof. unfold equation. replace (S l - 1)%nat with l by lia. rewrite E_cons. simpl. ring. Qed.

(* A sum over j < m in which only j + d = i counts. *)
Definition pick d i m (h : nat -> R) := sum (map (fun j => same (j + d) i * h j) (seq 0 m)).

Lemma pick_S d i m h : pick d i (S m) h = pick d i m h + same (m + d) i * h m.
Proof. unfold pick. rewrite seq_S, map_app, sum_app. simpl. ring. Qed.

Lemma pick_none d i m h : (i < d \/ m + d <= i)%nat -> pick d i m h = 0.
Proof.
  induction m as [|m IH]; intro H; [reflexivity|]. rewrite pick_S, IH, same_no by lia. ring.
Qed.

Lemma pick_one d i m h j : (j + d = i)%nat -> (j < m)%nat -> pick d i m h = h j.
Proof.
  intro Hj. induction m as [|m IH]; intro H; [lia|]. rewrite pick_S.
  destruct (Nat.eq_dec j m) as [->|Hm].
  - rewrite pick_none, same_yes by lia. ring.
  - rewrite IH, same_no by lia. ring.
Qed.

Lemma value_f i x xs : let h j := E j xs in
  value (f i) x xs = (1 + x * x) * pick 1 i n h + x * pick 2 i n h - c i * x * pick 1 n n h.
Proof.
  unfold value, pick. induction (seq 0 n) as [|j js IH]; simpl in *; [|rewrite IH]; ring.
Qed.

Theorem theorem_1 : system_in_orbit_sums.
Proof.
  intros x xs Hn. simpl in Hn. split.
  - replace (n - 1)%nat with (length xs) by lia. apply E_last.
  - intros [|l] Hi; [lia|]. rewrite equation_cons, value_f.
    rewrite (pick_one 1 (S l) n _ l), (pick_one 1 n n _ (length xs)), E_last by lia.
    destruct l as [|k].
    + rewrite pick_none by lia. reflexivity.
    + rewrite (pick_one 2 _ n _ k) by lia. reflexivity.
Qed.

(* ---- Coefficients ---- *)

Definition unit (e : Z) := coef [1] e.

Lemma unit_no e : e <> 0%Z -> unit e = 0.
Proof. intro H. unfold unit. simpl. now destruct (Z.eqb_spec e 0). Qed.

Lemma coef_negative p : forall e, (e < 0)%Z -> coef p e = 0.
Proof.
  induction p as [|a p IH]; intros e H; simpl; [reflexivity|].
  destruct (Z.eqb_spec e 0); [|apply IH]; lia.
Qed.

Lemma coef_cons a p e : coef (a :: p) e = a * unit e + coef p (e - 1).
Proof.
  unfold unit. simpl. destruct (Z.eqb_spec e 0); [rewrite coef_negative by lia|]; ring.
Qed.

Lemma coef_plus p : forall q e, coef (plus p q) e = coef p e + coef q e.
Proof.
  induction p as [|a p IH]; intros [|b q] e; cbn [plus]; rewrite ?app_nil_r; try (simpl; ring).
  rewrite !coef_cons, IH. ring.
Qed.

Lemma coef_times a d p : forall e, coef (times a d p) e = a * coef p (e - Z.of_nat d).
Proof.
  unfold times. induction d as [|d IH]; intro e; cbn [repeat app].
  - rewrite Z.sub_0_r. revert e.
    induction p as [|b p IH]; intro e; [simpl; ring|]. cbn [map]. rewrite !coef_cons, IH. ring.
  - rewrite coef_cons, IH. replace (e - 1 - Z.of_nat d)%Z with (e - Z.of_nat (S d))%Z by lia. ring.
Qed.

Lemma coef_u_to j e : coef (u_to (S j)) e = coef (u_to j) e + coef (u_to j) (e - 2).
Proof. cbn [u_to]. rewrite coef_plus, coef_times. change (Z.of_nat 2) with 2%Z. ring. Qed.

Lemma coef_B j e : coef (B (S j)) e = - coef (B j) (e - 1) - c (S j) * coef (u_to j) (e - 1).
Proof. cbn [B]. rewrite coef_plus, !coef_times. change (Z.of_nat 1) with 1%Z. ring. Qed.

(* ---- P_n is palindromic ---- *)

Definition mirrored (j : nat) p := forall e e', (e + e' = 2 * Z.of_nat j)%Z -> coef p e = coef p e'.

Lemma u_to_mirrored j : mirrored j (u_to j).
Proof.
  induction j as [|j IH]; intros e e' H.
  - simpl. destruct (Z.eqb_spec e 0), (Z.eqb_spec e' 0); (reflexivity || lia).
  - rewrite !coef_u_to, (IH e (e' - 2)%Z), (IH (e - 2)%Z e') by lia. ring.
Qed.

Lemma B_mirrored j : mirrored j (B j).
Proof.
  induction j as [|j IH]; intros e e' H; [reflexivity|].
  rewrite !coef_B, (IH (e - 1) (e' - 1))%Z, (u_to_mirrored j (e - 1) (e' - 1))%Z by lia.
  reflexivity.
Qed.

Lemma constant_term j : coef (u_to j) 0 + coef (B j) 0 = 1.
Proof.
  assert (Hu : coef (u_to j) 0 = 1).
  { induction j as [|j IH]; [reflexivity|]. rewrite coef_u_to, IH, coef_negative by lia. ring. }
  rewrite Hu. destruct j; [simpl|rewrite coef_B, !coef_negative by lia]; ring.
Qed.

Theorem theorem_3a : P_is_palindromic.
Proof.
  assert (H : mirrored n P).
  { intros e e' H. unfold P.
    now rewrite !coef_plus, (u_to_mirrored n e e' H), (B_mirrored n e e' H). }
  unfold P_is_palindromic. set (top := (2 * Z.of_nat n)%Z). split; [|split].
  - rewrite (H top 0%Z) by lia. unfold P. rewrite coef_plus. apply constant_term.
  - intros e He. rewrite (H e (top - e)%Z) by lia. apply coef_negative. lia.
  - intro e. apply H. lia.
Qed.

(* ---- P_n vanishes at solutions ---- *)

Lemma eval_plus p x : forall q, eval (plus p q) x = eval p x + eval q x.
Proof.
  induction p as [|a p IH]; intros [|b q]; simpl; rewrite ?app_nil_r, ?IH; ring.
Qed.

Lemma eval_times a d p x : eval (times a d p) x = a * power x d * eval p x.
Proof.
  unfold times, power. induction d as [|d IH]; simpl; [|rewrite IH; ring].
  induction p as [|b p IH]; simpl; [|rewrite IH]; ring.
Qed.

(* H_j = u^j E_(j-1) + B_j E_(n-1) is u^(j-1) f_j - x H_(j-1), and so lies in the ideal. *)
Lemma H_vanishes x xs j : (forall i, (1 <= i <= j)%nat -> equation i (x :: xs) = 0) ->
  eval (u_to j) x * E_before j xs + eval (B j) x * product xs = 0.
Proof.
  induction j as [|j IH]; intro H; [simpl; ring|].
  transitivity (eval (u_to j) x * equation (S j) (x :: xs)
                - x * (eval (u_to j) x * E_before j xs + eval (B j) x * product xs)).
  - rewrite equation_cons. cbn [u_to B E_before]. rewrite !eval_plus, !eval_times.
    unfold power. simpl. ring.
  - rewrite IH, H by (intros; try apply H; lia). ring.
Qed.

Theorem theorem_3b : P_vanishes.
Proof.
  intros is_field x xs Hn Hxs Hsystem.
  assert (H : eval P x * product xs = 0).
  { rewrite <- (H_vanishes x xs n Hsystem). unfold P. rewrite eval_plus, <- Hn.
    cbn [length E_before]. rewrite E_last. ring. }
  clear Hn Hsystem. induction Hxs as [|a xs Ha _ IH]; simpl in H; [rewrite <- H; ring|].
  apply IH. destruct (is_field a Ha) as [b Hb].
  transitivity (b * a * (eval P x * product xs)); [rewrite Hb; ring|].
  transitivity (b * (eval P x * (a * product xs))); [|rewrite H]; ring.
Qed.

(* ---- Algorithm A ---- *)

Section Algorithm.
Hypothesis is_zero_spec : forall a, is_zero a = true <-> a = 0.
Hypothesis characteristic_0 : forall k, of_nat (S k) <> 0.

Definition has_degree p (d : nat) :=
  coef p (Z.of_nat d) <> 0 /\ forall e, (e > Z.of_nat d)%Z -> coef p e = 0.

Lemma degree_spec p :
  match degree p with Some d => has_degree p d | None => forall e, coef p e = 0 end.
Proof.
  induction p as [|a p IH]; [now intro|]. cbn [degree]. destruct (degree p) as [d|].
  - destruct IH as [Htop Habove]. split; [|intros e He]; cbn [coef].
    + destruct (Z.eqb_spec (Z.of_nat (S d)) 0); [lia|].
      now replace (Z.of_nat (S d) - 1)%Z with (Z.of_nat d) by lia.
    + destruct (Z.eqb_spec e 0); [|apply Habove]; lia.
  - destruct (is_zero a) eqn:Ha.
    + apply is_zero_spec in Ha. intro e. simpl. now destruct (Z.eqb e 0).
    + split; [|intros e He]; simpl.
      * intro H. apply is_zero_spec in H. congruence.
      * destruct (Z.eqb_spec e 0); [lia|apply IH].
Qed.

Definition starts_at (i : nat) (g : nat -> list R) := forall k e, (k < i)%nat -> coef (g k) e = 0.

Lemma lead_spec g i d : starts_at i g -> has_degree (g i) d ->
  forall m k, (k <= i < k + m)%nat -> lead (seq k m) g = Some (i, d, coef (g i) (Z.of_nat d)).
Proof.
  intros Hstart [Htop Habove]. induction m as [|m IH]; intros k Hk; [lia|]. simpl.
  pose proof (degree_spec (g k)) as H. destruct (Nat.eq_dec k i) as [->|Hki].
  - destruct (degree (g i)) as [d'|]; [|now elim Htop]. destruct H as [Htop' Habove'].
    destruct (Nat.lt_total d d') as [Hd|[->|Hd]]; [|reflexivity|].
    + elim Htop'. apply Habove. lia.
    + elim Htop. apply Habove'. lia.
  - destruct (degree (g k)); [|apply IH; lia]. elim (proj1 H). apply Hstart. lia.
Qed.

Lemma spoly_antisymmetric g h k e : coef (spoly g h k) e = - coef (spoly h g k) e.
Proof.
  unfold spoly.
  destruct (lead (seq 0 n) g) as [[[i d] a]|], (lead (seq 0 n) h) as [[[j d'] b]|];
    try (simpl; ring).
  rewrite (Nat.eqb_sym j i). destruct (Nat.eqb i j); [|simpl; ring].
  rewrite !coef_plus, !coef_times. ring.
Qed.

Lemma coef_f i k e : coef (f i k) e =
  same (k + 1) i * (unit e + unit (e - 2)) + (same (k + 2) i - same (k + 1) n * c i) * unit (e - 1).
Proof.
  unfold f. rewrite !coef_cons. replace (e - 1 - 1)%Z with (e - 2)%Z by lia. cbn [coef]. ring.
Qed.

(* f_(i+2) leads with x E_i. *)
Lemma f_starts i : (i + 2 <= n)%nat -> starts_at i (f (i + 2)).
Proof. intros Hi k e Hk. rewrite coef_f, !same_no by lia. ring. Qed.

Lemma f_first i e : (i + 2 <= n)%nat -> coef (f (i + 2) i) e = unit (e - 1).
Proof. intro Hi. rewrite coef_f, (same_yes (i + 2)), !same_no by lia. ring. Qed.

Lemma one_step i g d : (i + 2 <= n)%nat -> starts_at i g -> has_degree (g i) d -> forall k e,
  coef (spoly g (f (i + 2)) k) e = coef (g k) (e - Z.of_nat (1 - d))
    - coef (g i) (Z.of_nat d) * coef (f (i + 2) k) (e - Z.of_nat (d - 1)).
Proof.
  intros Hi Hstart Hdegree k e.
  assert (Hf : has_degree (f (i + 2) i) 1).
  { split; [|intros e' He']; rewrite f_first by lia; [|apply unit_no; lia].
    intro H. apply (characteristic_0 0). unfold of_nat. simpl.
    change (1 = 0) in H. rewrite H. ring. }
  unfold spoly.
  rewrite (lead_spec g i d Hstart Hdegree), (lead_spec _ i 1 (f_starts i Hi) Hf) by lia.
  rewrite Nat.eqb_refl, coef_plus, !coef_times, f_first by lia.
  change (unit (Z.of_nat 1 - 1)) with 1. ring.
Qed.

(* F times the even polynomial with the coefficients l, of which the first is the highest. *)
Fixpoint even_times (l : list nat) (F : Z -> R) (e : Z) : R :=
  match l with
  | [] => 0
  | a :: rest => of_nat a * F (e - Z.of_nat (2 * length rest))%Z + even_times rest F e
  end.

Lemma even_above l e : (e >= Z.of_nat (2 * length l))%Z -> even_times l unit e = 0.
Proof.
  induction l as [|a l IH]; cbn [even_times length]; intro H; [reflexivity|].
  rewrite IH, unit_no by lia. ring.
Qed.

Lemma even_leads s a l p : s * s = 1 -> (0 < a)%nat ->
  (forall e, coef p e = s * even_times (a :: l) unit e) ->
  has_degree p (2 * length l) /\ coef p (Z.of_nat (2 * length l)) = s * of_nat a.
Proof.
  intros Hs Ha Hp.
  assert (Htop : coef p (Z.of_nat (2 * length l)) = s * of_nat a).
  { rewrite Hp. cbn [even_times]. rewrite even_above, Z.sub_diag by lia.
    change (unit 0) with 1. ring. }
  split; [split|exact Htop].
  - rewrite Htop. intro H. destruct a as [|a]; [lia|]. apply (characteristic_0 a).
    transitivity (s * s * of_nat (S a)); [rewrite Hs; ring|].
    transitivity (s * (s * of_nat (S a))); [|rewrite H]; ring.
  - intros e He. rewrite Hp. cbn [even_times]. rewrite even_above, unit_no by lia. ring.
Qed.

Lemma steps_S count j g : steps (S count) j g = steps count j (spoly g (f j)).
Proof. unfold steps. induction count as [|m IH]; [reflexivity|]. simpl in *. now rewrite IH. Qed.

(* The heart: if g leads with s Q E_i, where no even coefficient of Q is 0, then each step cancels
   one term of Q, and all of them together give x g - s Q f_(i+2). *)
Lemma one_round i s : (i + 2 <= n)%nat -> s * s = 1 -> forall l a g,
  Forall (lt 0) (a :: l) -> starts_at i g ->
  (forall e, coef (g i) e = s * even_times (a :: l) unit e) ->
  forall k e, coef (steps (S (length l)) (i + 2) g k) e =
              coef (g k) (e - 1) - s * even_times (a :: l) (coef (f (i + 2) k)) e.
Proof.
  intros Hi Hs. induction l as [|b l IH]; intros a g Hpositive Hstart Hg k e;
    destruct (even_leads s a _ (g i) Hs (Forall_inv Hpositive) Hg) as [Hdegree Htop];
    pose proof (one_step i g _ Hi Hstart Hdegree) as Hstep; rewrite Htop in Hstep; rewrite steps_S.
  - change (steps (length []) (i + 2) ?h) with h. rewrite Hstep.
    cbn [even_times length Nat.mul Nat.add Nat.sub]. change (Z.of_nat 1) with 1%Z. ring.
  - set (d := (2 * length (b :: l))%nat) in *. assert (Hd : (d >= 2)%nat) by (subst d; simpl; lia).
    replace (1 - d)%nat with O in Hstep by lia.
    assert (Hshift : forall e, (e - Z.of_nat (d - 1) - 1 = e - Z.of_nat d)%Z) by lia.
    assert (Hsplit : forall F e, even_times (a :: b :: l) F e =
                                 of_nat a * F (e - Z.of_nat d)%Z + even_times (b :: l) F e)
      by reflexivity.
    cbn [length]. rewrite (IH b); [|exact (Forall_inv_tail Hpositive)| |].
    + rewrite Hstep, Hsplit, Z.sub_0_r.
      replace (e - 1 - Z.of_nat (d - 1))%Z with (e - Z.of_nat d)%Z by lia. ring.
    + intros k' e' Hk. rewrite Hstep, Hstart, (f_starts i) by lia. ring.
    + intro e'. rewrite Hstep, Hg, f_first, Hshift, Hsplit, Z.sub_0_r by lia. ring.
Qed.

(* Pascal's triangle, whose row j has the coefficients of u^j. *)
Fixpoint next_row (previous : nat) (l : list nat) : list nat :=
  match l with [] => [previous] | a :: rest => (previous + a)%nat :: next_row a rest end.
Fixpoint row j := match j with O => [1%nat] | S i => next_row 0 (row i) end.

Lemma next_row_length l : forall b, length (next_row b l) = S (length l).
Proof. induction l as [|a l IH]; intro b; simpl; now rewrite ?IH. Qed.

Lemma row_length j : length (row j) = S j.
Proof. induction j as [|j IH]; simpl; now rewrite ?next_row_length, ?IH. Qed.

Lemma next_row_positive l : Forall (lt 0) l -> forall b, (0 < b + length l)%nat ->
  Forall (lt 0) (next_row b l).
Proof. induction 1 as [|a l Ha _ IH]; simpl; intros b Hb; constructor; try apply IH; auto; lia. Qed.

Lemma row_positive j : Forall (lt 0) (row j).
Proof.
  induction j as [|j IH]; simpl; [repeat constructor|].
  apply next_row_positive; [exact IH|rewrite row_length; lia].
Qed.

Lemma of_nat_add a b : of_nat (a + b) = of_nat a + of_nat b.
Proof. unfold of_nat. now rewrite repeat_app, sum_app. Qed.

Lemma even_next_row F e l : forall b, even_times (next_row b l) F e =
  of_nat b * F (e - Z.of_nat (2 * length l))%Z + even_times l F e + even_times l F (e - 2).
Proof.
  induction l as [|a l IH]; intro b; cbn [next_row even_times length]; [ring|].
  rewrite IH, next_row_length, of_nat_add.
  replace (e - 2 - Z.of_nat (2 * length l))%Z with (e - Z.of_nat (2 * S (length l)))%Z by lia. ring.
Qed.

Lemma even_row j : forall e, even_times (row j) unit e = coef (u_to j) e.
Proof.
  induction j as [|j IH]; intro e.
  - change (coef (u_to 0) e) with (unit e). unfold of_nat. simpl. rewrite Z.sub_0_r.
    unfold of_nat. simpl. ring.
  - cbn [row]. rewrite even_next_row, coef_u_to, !IH. change (of_nat 0) with 0. ring.
Qed.

Lemma even_times_f l i k e : let Q := even_times l unit in
  even_times l (coef (f i k)) e =
  same (k + 1) i * (Q e + Q (e - 2)%Z) + (same (k + 2) i - same (k + 1) n * c i) * Q (e - 1)%Z.
Proof.
  cbv zeta. induction l as [|a l IH]; cbn [even_times]; [ring|]. rewrite IH, coef_f.
  set (d := Z.of_nat (2 * length l)).
  replace (e - d - 2)%Z with (e - 2 - d)%Z by lia. replace (e - d - 1)%Z with (e - 1 - d)%Z by lia.
  ring.
Qed.

(* g is s H_j, with H_j = u^j E_(j-1) + B_j E_(n-1). *)
Definition is_H s j (g : nat -> list R) := forall k e,
  coef (g k) e = s * (same (k + 1) j * coef (u_to j) e + same (k + 1) n * coef (B j) e).

Lemma f_1_is_H : is_H 1 1 (f 1).
Proof.
  intros k e. rewrite coef_f, coef_u_to, coef_B, (same_no (k + 2)) by lia.
  change (coef (u_to 0)) with unit. cbn [B coef]. ring.
Qed.

Lemma next_H i s g : (i + 2 <= n)%nat -> s * s = 1 ->
  is_H s (S i) g -> is_H (- s) (S (S i)) (steps (S (S i)) (S (S i)) g).
Proof.
  intros Hi Hs Hg k e.
  pose proof (row_length (S i)) as Hlength. pose proof (row_positive (S i)) as Hpositive.
  pose proof (even_row (S i)) as Hrow.
  destruct (row (S i)) as [|a l]; [discriminate|]. cbn [length] in Hlength.
  replace (steps (S (S i)) (S (S i))) with (steps (S (length l)) (i + 2)) by (f_equal; lia).
  rewrite (one_round i s Hi Hs l a g Hpositive).
  - rewrite even_times_f, !Hrow, Hg, (coef_u_to (S i)), (coef_B (S i)).
    rewrite (same_iff (k + 2) (i + 2) (k + 1) (S i)) by lia.
    replace (i + 2)%nat with (S (S i)) by lia. ring.
  - intros k' e' Hk. rewrite Hg, !same_no by lia. ring.
  - intro e'. rewrite Hg, Hrow, same_yes, same_no by lia. ring.
Qed.

Lemma sign_squared j : power (- (1)) j * power (- (1)) j = 1.
Proof.
  induction j as [|j IH]; [unfold power; simpl; ring|].
  rewrite <- IH at 3. unfold power. simpl. ring.
Qed.

Lemma G_is_H i : (i + 2 <= n)%nat -> is_H (power (- (1)) (S (S i))) (S (S i)) (G (S (S i))).
Proof.
  induction i as [|i IH]; intros Hi k e.
  - assert (H := next_H 0 1 (f 1) Hi ltac:(ring) f_1_is_H k e).
    change (G 2) with (spoly (f 2) (spoly (f 1) (f 2))). rewrite spoly_antisymmetric.
    change (spoly (spoly (f 1) (f 2)) (f 2)) with (steps 2 2 (f 1)).
    rewrite H. unfold power. cbn [repeat product fold_right]. ring.
  - change (G (S (S (S i)))) with (steps (S (S (S i))) (S (S (S i))) (G (S (S i)))).
    rewrite (next_H (S i) _ _ Hi (sign_squared _) (IH ltac:(lia))).
    unfold power. cbn [repeat product fold_right]. ring.
Qed.

End Algorithm.

Theorem theorem_2 : algorithm_ends_in_P.
Proof.
  intros is_zero_spec characteristic_0 Hn sign j e.
  assert (H : is_H sign n (G n)).
  { subst sign. destruct (Nat.eqb_spec n 1) as [H1|H1].
    - pattern n at 1 2. rewrite H1. exact f_1_is_H.
    - replace n with (S (S (n - 2))) by lia. apply G_is_H; (assumption || lia). }
  unfold P. rewrite H, coef_plus. ring.
Qed.

End Genus.

(* Outside the section, this shows that the ring axioms are the only common hypothesis. *)
Theorem all_theorems R zero one add mul sub opp is_zero n c :
  ring_theory zero one add mul sub opp eq ->
  system_in_orbit_sums R zero one add mul sub n c /\
  algorithm_ends_in_P R zero one add mul sub opp is_zero n c /\
  P_is_palindromic R zero one add mul opp n c /\
  P_vanishes R zero one add mul sub opp n c.
Proof.
  intro is_ring.
  split; [|split; [|split]].
  - exact (theorem_1 _ _ _ _ _ _ _ is_ring n c).
  - exact (theorem_2 _ _ _ _ _ _ _ is_ring is_zero n c).
  - exact (theorem_3a _ _ _ _ _ _ _ is_ring n c).
  - exact (theorem_3b _ _ _ _ _ _ _ is_ring n c).
Qed.
Print Assumptions all_theorems.
