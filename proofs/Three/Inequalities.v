(** Three agents: the arithmetic of the three cases in section 5.2.

    Each stolen item loses d = a - b. The piles hold K kept and s stolen items, and R is the first thief's value for
    the items outside them. Each case ends in d (5 s - K) <= b (K + s) + R. *)
Require Import ZArith Lia.
Open Scope Z_scope.

(** A bundle worth less than b (tau + 1), with s stolen items and a rest worth R, which is 0 or at least b. *)
Definition small (b tau s R : Z) : Prop := 0 <= s /\ (R = 0 \/ b <= R) /\ b * s + R < b * (tau + 1).

(** So s <= tau, and R = 0 if s = tau. *)
Lemma small_rest b tau s R : 0 < b -> small b tau s R -> s <= tau /\ 0 <= R <= 2 * b * (tau - s).
Proof.
  intros Hb (Hs & Rest & Small).
  assert (s < tau + 1) by (apply (Z.mul_lt_mono_pos_l b); lia).
  destruct (Z.eq_dec s tau) as [->|]; [lia|].
  assert (b * 1 <= b * (tau - s)) by (apply Z.mul_le_mono_pos_l; lia). lia.
Qed.

(** Case 1: two piles, Y of whose items the first thief does not like. *)
Lemma two_piles_inequality b d K s R Y : 0 < b -> 0 < d -> 0 < K + s -> 0 <= R ->
  (b + d) * (K + s) <= 2 * (b * (K + s) + R - b * Y) ->
  2 * b * s + R <= b * (K + Y) ->
  d * (5 * s - K) <= b * (K + s) + R.
Proof.
  intros Hb Hd HX HR Fit Count. remember (K + s) as X eqn:EX. remember (2 * (b * Y - R)) as z eqn:Ez.
  assert (0 < b * X) by (apply Z.mul_pos_pos; lia).
  destruct (Z_le_gt_dec (5 * s - K) 0) as [Few|Many].
  { pose proof (Z.mul_nonneg_nonpos d (5 * s - K)). lia. }
  assert (Product : (d * X) * (b * (5 * s - K)) <= (b * X - z) * (b * X + z)).
  { apply Z.mul_le_mono_nonneg; try apply Z.mul_nonneg_nonneg; subst; lia. }
  enough (d * (5 * s - K) <= b * X) by lia.
  apply (Z.mul_le_mono_pos_l _ _ (b * X)); [assumption|]. pose proof (Z.square_nonneg z). lia.
Qed.

(** Case 2: one pile, and both other bundles are small. *)
Lemma two_small_bundles_inequality b d tau s1 R1 s2 R2 : 0 < b -> 0 < d -> 1 <= tau ->
  small b tau s1 R1 -> small b tau s2 R2 ->
  let s := s1 + s2 in
  d * (tau + s) <= R1 + R2 ->
  d * (5 * s - tau) <= b * (tau + s) + (R1 + R2).
Proof.
  intros Hb Hd Htau Small1 Small2 s Fit.
  pose proof (small_rest _ _ _ _ Hb Small1). pose proof (small_rest _ _ _ _ Hb Small2).
  assert (Sum : 0 <= s <= 2 * tau /\ R1 + R2 <= b * (2 * tau + 2 - s) /\ R1 + R2 <= 2 * b * (2 * tau - s))
    by (unfold small, s in *; lia).
  clearbody s. generalize dependent (R1 + R2). clear - Hb Hd Htau. intros R Fit (Range & Loose & Tight).
  assert (0 < b * (tau + s)) by (apply Z.mul_pos_pos; lia).
  enough (d * (4 * s - 2 * tau) <= b * (tau + s)) by lia.
  destruct (Z_le_gt_dec (4 * s - 2 * tau) 0) as [Few|Many].
  { pose proof (Z.mul_nonneg_nonpos d (4 * s - 2 * tau)). lia. }
  destruct (Z.eq_dec tau 1) as [->|]. { assert (s = 1 \/ s = 2) as [-> | ->] by lia; lia. }
  assert (Squares : (4 * s - 2 * tau) * (2 * tau + 2 - s) <= (tau + s) * (tau + s)).
  { destruct (Z.eq_dec s 2) as [->|]. { assert (tau = 2 \/ tau = 3) as [-> | ->] by lia; lia. }
    assert (3 * 3 <= s * s) by (apply Z.mul_le_mono_nonneg; lia).
    pose proof (Z.square_nonneg (s - tau - 1)). pose proof (Z.square_nonneg (tau - 2)). lia. }
  apply (Z.mul_le_mono_pos_l _ _ b Hb) in Squares.
  assert ((4 * s - 2 * tau) * (d * (tau + s)) <= (4 * s - 2 * tau) * (b * (2 * tau + 2 - s)))
    by (apply Z.mul_le_mono_pos_l; lia).
  apply (Z.mul_le_mono_pos_l _ _ (tau + s)); lia.
Qed.

(** Case 3: one pile and one thief, who values the third bundle at no more than a plus her own rest. *)
Lemma one_thief_inequality b d tau s R1 R2 : 0 < b -> 0 < d -> 1 <= tau ->
  small b tau s R1 -> R2 <= R1 + b + d ->
  d * (tau + s) <= R1 + R2 ->
  d * (5 * s - tau) <= b * (tau + s) + (R1 + R2).
Proof.
  intros Hb Hd Htau Small Third Fit. pose proof (small_rest _ _ _ _ Hb Small) as Rest.
  destruct Small as (Hs & _ & Small).
  assert (0 < b * (tau + s)) by (apply Z.mul_pos_pos; lia).
  enough (d * (4 * s - 2 * tau) <= b * (tau + s)) by lia.
  destruct (Z_le_gt_dec (4 * s - 2 * tau) 0) as [Few|Many].
  { pose proof (Z.mul_nonneg_nonpos d (4 * s - 2 * tau)). lia. }
  destruct (Z.eq_dec s tau) as [->|].
  - assert (d * 1 <= d * tau) by (apply Z.mul_le_mono_pos_l; lia).
    assert (d * tau <= b * tau) by (apply Z.mul_le_mono_pos_r; lia). lia.
  - assert (d * (4 * s - 2 * tau) <= d * (tau + s - 1)) by (apply Z.mul_le_mono_pos_l; lia).
    assert (b * (2 * (tau - s) + 3) <= b * (tau + s)) by (apply Z.mul_le_mono_pos_l; lia). lia.
Qed.
