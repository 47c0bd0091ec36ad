(** Two agents: the welfare that adjusted winner loses by moving contested items is small. *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Two.Transfer.
Open Scope Z_scope.

(** The arithmetic of section 5.1, whose X, S and R are k, t and S here: t of k contested items move, each losing
    d = a - b, and S is the receiver's value for the other items. The right side is at most OPT. *)
Lemma twelve_losses_le_optimum b d k t S :
  0 < b -> 0 < d -> 1 <= t ->
  S < (k - 2 * t + 1) * b -> (* EF1 failed before the last move. *)
  0 < k * d <= S -> (* The totals are equal. *)
  b <= S <= b + d \/ 2 * b <= S -> (* S is the value of one item, or of more *)
  12 * t * d <= k * b + 2 * k * d.
Proof.
  intros Hb Hd Ht A B Items. remember (k - 2 * t + 1) as u eqn:Hu.
  assert (Cases : u = 2 \/ 3 <= u) by (assert (1 < u) by (apply (Z.mul_lt_mono_pos_r b); lia); lia).
  destruct Cases as [Two|More].
  - assert (k = 2 * t + 1) as -> by lia. subst u.
    assert (0 <= (2 * t + 1) * (b - 2 * t * d)) by (apply Z.mul_nonneg_nonneg; lia).
    assert (0 <= (2 * t - 1) * (t - 1) * d) by (repeat apply Z.mul_nonneg_nonneg; lia).
    lia.
  - apply (Z.mul_le_mono_pos_l _ _ u); [lia|].
    assert (0 <= k * (u * b - k * d)) by (apply Z.mul_nonneg_nonneg; lia).
    assert (0 <= (k - 2 * u) * (k - 2 * u) * d) by (apply Z.mul_nonneg_nonneg; [apply Z.square_nonneg|lia]).
    assert (0 <= u * (u - 3) * d) by (repeat apply Z.mul_nonneg_nonneg; lia).
    subst u. lia.
Qed.

(** A set of items is worth nothing, or one item's value, or at least 2b. *)
Lemma ternary_sum_cases a b m f : 0 < b < a -> (forall g, (g < m)%nat -> f g = a \/ f g = b \/ f g = 0) ->
  sum m f = 0 \/ b <= sum m f <= a \/ 2 * b <= sum m f.
Proof.
  intros Hab. induction m as [|m IH]; intros Ternary; [now left|].
  rewrite sum_S. specialize (IH (fun g Hg => Ternary g (Nat.lt_lt_succ_r _ _ Hg))).
  specialize (Ternary m). lia.
Qed.

Section Loss.
  Variables (m : nat) (v : nat -> nat -> Z) (a b : Z) (giver receiver : nat).
  Hypothesis b_between : 0 < b < a.
  Hypothesis distinct : giver <> receiver.
  Hypothesis giver_ternary : forall g, (g < m)%nat -> v giver g = a \/ v giver g = b \/ v giver g = 0.
  Hypothesis receiver_ternary : forall g, (g < m)%nat -> v receiver g = a \/ v receiver g = b \/ v receiver g = 0.
  Hypothesis equal_totals : sum m (v giver) = sum m (v receiver).

  Definition optimum : Z := sum m (fun g => Z.max (v giver g) (v receiver g)).

  (** The bound, once contested items have moved. *)
  Lemma welfare_past_ties owner : past_ties m v a b giver receiver owner ->
    bundle_value m v owner receiver receiver - b < bundle_value m v owner receiver giver ->
    11 * optimum <= 12 * welfare m v owner.
  Proof.
    unfold past_ties, contested, bundle_value. intros Past Failed.
    pose (is_contested g := (v giver g =? a) && (v receiver g =? b)).
    pose (k := count m is_contested).
    pose (t := count m (fun g => is_contested g && Nat.eqb (owner g) receiver)).
    pose (S := sum m (fun g => if is_contested g then 0 else v receiver g)).
    assert (Facts : welfare m v owner = optimum - (a - b) * t /\ (a - b) * k <= S /\ a * k + S <= optimum /\
      S + 2 * b * t - b * k = bundle_value m v owner receiver receiver - bundle_value m v owner receiver giver).
    { replace ((a - b) * k) with ((a - b) * k + sum m (v receiver) - sum m (v giver)) by lia.
      unfold welfare, optimum, bundle_value, k, t, S. repeat split; termwise g Hg.
      all: specialize (giver_ternary g Hg); specialize (receiver_ternary g Hg).
      all: destruct (Past g Hg) as [[Owner Kind]|[Owner Kind]]; rewrite ?Owner, ?Nat.eqb_refl.
      all: destruct (Nat.eqb_spec giver receiver), (Nat.eqb_spec receiver giver); try congruence.
      all: destruct (is_contested g) eqn:E; unfold is_contested in E; cbn [andb]; lia. }
    destruct Facts as (-> & B & C & A). unfold bundle_value in A.
    assert (Items : S = 0 \/ b <= S <= a \/ 2 * b <= S).
    { apply ternary_sum_cases; [exact b_between|]. intros g Hg. destruct (is_contested g); auto. }
    assert (Counts : 0 <= t <= k) by (split; [apply count_nonneg|apply count_le; lia]).
    clearbody k t S. clear - b_between Failed A B C Items Counts.
    destruct (Z.eq_dec t 0) as [->|Moved].
    - assert (0 <= a * k) by (apply Z.mul_nonneg_nonneg; lia). lia.
    - assert (0 < k * (a - b)) by (apply Z.mul_pos_pos; lia).
      enough (12 * t * (a - b) <= k * b + 2 * k * (a - b)) by lia.
      apply (twelve_losses_le_optimum b (a - b) k t S); lia.
  Qed.

  (** Adjusted winner is within 12/11 of the optimum. *)
  Theorem welfare_of_invariant owner : invariant m v a b giver receiver owner ->
    11 * optimum <= 12 * welfare m v owner.
  Proof.
    intros [_ [Optimal|[Past Failed]]]; [|now apply welfare_past_ties].
    unfold optimum, welfare. termwise g Hg. specialize (giver_ternary g Hg).
    destruct (Optimal g Hg) as [[-> ?]|[-> ?]]; lia.
  Qed.
End Loss.
