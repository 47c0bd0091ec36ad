(** Two agents: adjusted winner (docs/price-of-ef1/other-rules.md) gives an EF1 allocation.

    With ternary values the list of step 3 is the tied items and then the contested ones, so nothing is sorted. *)
Require Import ZArith Lia Bool ZifyBool Wellfounded.
From PriceOfEF1 Require Import Definitions Sums.
Open Scope Z_scope.

Section Transfer.
  Variables (m : nat) (v : nat -> nat -> Z) (a b : Z) (giver receiver : nat).
  Hypothesis b_between : 0 < b < a.
  Hypothesis distinct : giver <> receiver.
  Hypothesis giver_ternary : forall g, (g < m)%nat -> v giver g = a \/ v giver g = b \/ v giver g = 0.
  Hypothesis receiver_ternary : forall g, (g < m)%nat -> v receiver g = a \/ v receiver g = b \/ v receiver g = 0.

  Notation value := (bundle_value m v).

  Definition EF1_towards (owner : nat -> nat) (i l : nat) : Prop :=
    value owner i l <= value owner i i \/
    exists g, (g < m)%nat /\ owner g = l /\ value owner i l - v i g <= value owner i i.

  Definition contested (g : nat) : Prop := v giver g = a /\ v receiver g = b.

  (** Each item is with an agent who values it most, as after step 1. *)
  Definition optimal (owner : nat -> nat) : Prop :=
    forall g, (g < m)%nat ->
      owner g = giver /\ v receiver g <= v giver g \/ owner g = receiver /\ v giver g <= v receiver g.

  (** The tied items have all moved, and perhaps some contested ones. *)
  Definition past_ties (owner : nat -> nat) : Prop :=
    forall g, (g < m)%nat ->
      owner g = giver /\ (contested g \/ v receiver g = 0) \/
      owner g = receiver /\ (contested g \/ v giver g <= v receiver g).

  (** What step 4 keeps true. The inequality says that EF1 failed before the last contested item moved. *)
  Definition invariant (owner : nat -> nat) : Prop :=
    EF1_towards owner giver receiver /\
    (optimal owner \/ past_ties owner /\ value owner receiver receiver - b < value owner receiver giver).

  Definition move (x : nat) (owner : nat -> nat) (g : nat) : nat := if Nat.eqb g x then receiver else owner g.

  Lemma values_after_move owner x i : (x < m)%nat -> owner x = giver ->
    value (move x owner) i giver = value owner i giver - v i x /\
    value (move x owner) i receiver = value owner i receiver + v i x.
  Proof.
    intros Hx Held.
    pose (term o l g := if Nat.eqb (o g) l then v i g else 0).
    assert (Change : forall l, value (move x owner) i l = value owner i l + (term (move x owner) l x - term owner l x)).
    { intros l. apply (sum_change_one m x (term owner l) (term (move x owner) l) Hx).
      intros g _ Other. unfold term, move. now destruct (Nat.eqb_spec g x). }
    rewrite !Change. unfold term, move. rewrite Held, !Nat.eqb_refl.
    destruct (Nat.eqb_spec receiver giver), (Nat.eqb_spec giver receiver); lia.
  Qed.

  (** If the bundles are split at the ratio p/q and the receiver failed EF1, the giver is EF1 after the move. *)
  Lemma giver_EF1_after_move owner x p q : (x < m)%nat -> owner x = giver -> 0 < p -> 0 < q ->
    (forall g, (g < m)%nat -> owner g = giver -> p * v receiver g <= q * v giver g) ->
    (forall g, (g < m)%nat -> owner g = receiver -> q * v giver g <= p * v receiver g) ->
    value owner receiver receiver < value owner receiver giver - v receiver x ->
    EF1_towards (move x owner) giver receiver.
  Proof.
    intros Hx Held Hp Hq Above Below Failed. right. exists x.
    split; [exact Hx|]. split; [unfold move; now rewrite Nat.eqb_refl|].
    assert (Kept : p * value (move x owner) receiver giver <= q * value (move x owner) giver giver).
    { unfold bundle_value, move. termwise g Hg. specialize (Above g Hg).
      destruct (Nat.eqb g x); [destruct (Nat.eqb_spec receiver giver)|destruct (Nat.eqb_spec (owner g) giver)]; lia. }
    assert (Given : q * value owner giver receiver <= p * value owner receiver receiver).
    { unfold bundle_value. termwise g Hg. specialize (Below g Hg). destruct (Nat.eqb_spec (owner g) receiver); lia. }
    destruct (values_after_move owner x receiver Hx Held) as [Left _].
    destruct (values_after_move owner x giver Hx Held) as [_ ->].
    rewrite <- Left in Failed. apply (Z.mul_lt_mono_pos_l p _ _ Hp) in Failed.
    apply (Z.mul_le_mono_pos_l _ _ q Hq). lia.
  Qed.

  (** Step 4, moving a tied item. *)
  Lemma invariant_after_tied_move owner x :
    optimal owner -> (x < m)%nat -> owner x = giver -> v receiver x = v giver x ->
    value owner receiver receiver < value owner receiver giver - v receiver x -> invariant (move x owner).
  Proof.
    intros Optimal Hx Held Tied Failed. split.
    - apply (giver_EF1_after_move owner x 1 1); try assumption; try lia; intros g Hg; specialize (Optimal g Hg); lia.
    - left. intros g Hg. specialize (Optimal g Hg). unfold move. destruct (Nat.eqb_spec g x) as [->|]; lia.
  Qed.

  (** Step 4, moving a contested item. *)
  Lemma invariant_after_contested_move owner x :
    past_ties owner -> (x < m)%nat -> owner x = giver -> contested x ->
    value owner receiver receiver < value owner receiver giver - v receiver x -> invariant (move x owner).
  Proof.
    unfold invariant, past_ties, contested. intros Past Hx Held Contested Failed. split; [|right; split].
    - apply (giver_EF1_after_move owner x a b); try assumption; try lia;
        intros g Hg Owner; specialize (giver_ternary g Hg); specialize (receiver_ternary g Hg);
        destruct (Past g Hg) as [[? [[-> ->]|Case]]|[? [[-> ->]|Case]]]; try lia.
      + rewrite Case, Z.mul_0_r. apply Z.mul_nonneg_nonneg; lia.
      + apply Z.mul_le_mono_nonneg; lia.
    - intros g Hg. specialize (Past g Hg). unfold move. destruct (Nat.eqb_spec g x) as [->|]; lia.
    - destruct (values_after_move owner x receiver Hx Held). lia.
  Qed.

  (** Step 3: the list has a next item, tied or contested, unless the receiver likes nothing that the giver holds. *)
  Lemma next_item owner : invariant owner -> 0 < value owner receiver giver ->
    exists x, (x < m)%nat /\ owner x = giver /\ 0 < v receiver x /\
      (optimal owner /\ v receiver x = v giver x \/ past_ties owner /\ contested x).
  Proof.
    intros [_ Shape] Positive.
    assert (Contested : past_ties owner -> exists x, (x < m)%nat /\ owner x = giver /\ contested x).
    { intros Past. destruct (bounded_search m (fun g => Nat.eqb (owner g) giver && (0 <? v receiver g)))
        as [(x & Hx & Found)|None].
      - exists x. apply andb_prop in Found as [Held%Nat.eqb_eq Liked%Z.ltb_lt].
        specialize (Past x Hx). unfold contested in *. lia.
      - unfold bundle_value in Positive. rewrite sum_zero in Positive; [lia|]. intros g Hg.
        specialize (None g Hg). specialize (receiver_ternary g Hg).
        destruct (Nat.eqb (owner g) giver); [apply Z.ltb_ge in None|]; lia. }
    assert (Cases : past_ties owner \/ optimal owner /\
      exists x, (x < m)%nat /\ owner x = giver /\ 0 < v receiver x /\ v receiver x = v giver x).
    { destruct Shape as [Optimal|[Past _]]; [|now left].
      pose (tied g := Nat.eqb (owner g) giver && (0 <? v receiver g) && (v receiver g =? v giver g)).
      destruct (bounded_search m tied) as [(x & Hx & Found)|None]; unfold tied in *.
      - right. split; [exact Optimal|]. exists x. lia.
      - left. intros g Hg. specialize (None g Hg). specialize (Optimal g Hg).
        specialize (giver_ternary g Hg). specialize (receiver_ternary g Hg). unfold contested. lia. }
    destruct Cases as [Past|(Optimal & x & Hx & Held & Liked & Tied)]; [|exists x; tauto].
    destruct (Contested Past) as (x & Hx & Held & Hc). exists x. repeat split; auto. destruct Hc. lia.
  Qed.

  Lemma receiver_value_nonneg owner l : 0 <= value owner receiver l.
  Proof. apply sum_nonneg. intros g Hg. specialize (receiver_ternary g Hg). destruct (Nat.eqb (owner g) l); lia. Qed.

  (** Step 4 stops, since each move lowers the receiver's value for the giver's bundle. *)
  Theorem transfer_ends_EF1 owner : invariant owner ->
    exists fair, invariant fair /\ EF1_towards fair receiver giver.
  Proof.
    induction owner as [owner IH] using
      (well_founded_induction (wf_inverse_image _ _ _ (fun o => value o receiver giver) (Z.lt_wf 0))).
    intros Inv. pose proof (receiver_value_nonneg owner receiver) as Nonneg.
    destruct (Z_le_gt_dec (value owner receiver giver) (value owner receiver receiver)) as [|Envy].
    { exists owner. split; [exact Inv|now left]. }
    destruct (next_item owner Inv) as (x & Hx & Held & Liked & Kind); [lia|].
    destruct (Z_lt_le_dec (value owner receiver receiver) (value owner receiver giver - v receiver x)) as [Failed|].
    - apply (IH (move x owner)).
      + destruct (values_after_move owner x receiver Hx Held). lia.
      + destruct Kind as [[]|[]]; [apply invariant_after_tied_move|apply invariant_after_contested_move]; assumption.
    - exists owner. split; [exact Inv|]. right. now exists x.
  Qed.
End Transfer.
