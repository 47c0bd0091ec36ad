(** Stable allocations: those with the few properties of the ticket rule's result that the proof uses. They are EF1.
    Sections, lemmas and formulas in these files are numbered as in docs/price-of-ef1.md. This is section 3.

    tests/Evenhand.Tests/Rules/Stability.cs repeats the definition, to test the rule. Change them together. *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums.
Open Scope Z_scope.

(** Splits the goal on the condition of each [if] in it. *)
Ltac split_ifs := repeat match goal with |- context [if ?c then _ else _] => destruct c eqn:? end.

(** Proves that a product is not negative, factor by factor. *)
Ltac nonneg := repeat match goal with |- 0 <= _ * _ => apply Z.mul_nonneg_nonneg end; lia.

(** A normalised ternary instance with total T. The paper scales to b = 1; here b stays. *)
Class instance := {
  n : nat; m : nat; v : nat -> nat -> Z; a : Z; b : Z; T : Z;
  b_between : 0 < b < a;
  T_pos : 0 < T;
  normalised : forall i, (i < n)%nat -> sum m (v i) = T;
  ternary : forall i g, (i < n)%nat -> (g < m)%nat -> v i g = a \/ v i g = b \/ v i g = 0 }.

Section Stable.
  Context {I : instance} (owner : nat -> nat).

  (** An item is top if its owner values it at a, and plain if she values it at b. *)
  Local Notation worth g := (v (owner g) g).
  Definition tops (l : nat) : Z := count m (fun g => (owner g =? l)%nat && (worth g =? a)).
  Definition plains (l : nat) : Z := count m (fun g => (owner g =? l)%nat && (worth g =? b)).
  Definition utility (l : nat) : Z := bundle_value m v owner l l.

  (** Item g is frozen at k. *)
  Definition frozen (k : Z) (g : nat) : Prop :=
    (worth g = a -> tops (owner g) <= k + 1) /\ (worth g = b -> utility (owner g) < b * (k + 1)).

  Record stable : Prop := {
    stable_allocation : allocation n m owner;
    (** S1: an item that someone likes is top or plain. *)
    no_waste : forall i g, (i < n)%nat -> (g < m)%nat -> 0 < v i g -> 0 < worth g;
    (** S2, for an item that i values at a. *)
    wanted_frozen : forall i g, (i < n)%nat -> (g < m)%nat -> v i g = a -> frozen (tops i) g;
    (** S2, for any item that the holder of such an item values at least as much. *)
    substitute_frozen : forall i g h, (i < n)%nat -> (g < m)%nat -> (h < m)%nat ->
      v i g = a -> worth g <= v (owner g) h -> frozen (tops i) h;
    (** S3. *)
    liked_not_ahead : forall i g, (i < n)%nat -> (g < m)%nat -> 0 < v i g ->
      (worth g = a -> b * (tops (owner g) - 1) <= utility i) /\
      (worth g = b -> utility (owner g) - b <= utility i) }.

  Lemma tops_nonneg l : 0 <= tops l.
  Proof. apply count_nonneg. Qed.

  Lemma plains_nonneg l : 0 <= plains l.
  Proof. apply count_nonneg. Qed.

  Lemma tops_pos g : (g < m)%nat -> worth g = a -> 1 <= tops (owner g).
  Proof. intros Hg Top. apply (count_pos _ _ g Hg). lia. Qed.

  Lemma plains_pos g : (g < m)%nat -> worth g = b -> 1 <= plains (owner g).
  Proof. intros Hg Plain. apply (count_pos _ _ g Hg). lia. Qed.

  (** The stage-2 counter is the agent's value for her bundle. *)
  Lemma utility_eq l : (l < n)%nat -> utility l = a * tops l + b * plains l.
  Proof.
    intros Hl. unfold utility, bundle_value, tops, plains. termwise g Hg.
    pose proof b_between. pose proof (ternary l g Hl Hg).
    destruct (Nat.eqb_spec (owner g) l) as [->|]; split_ifs; lia.
  Qed.

  (** A bundle worth less than k + 1 has at most k top and plain items. *)
  Lemma small_bundle l k : (l < n)%nat -> utility l < b * (k + 1) -> tops l + plains l <= k.
  Proof. intros Hl. rewrite utility_eq by exact Hl. pose proof b_between. pose proof (tops_nonneg l). nia. Qed.

  Hypothesis Stable : stable.

  (** The rows of Lemma 2: agent i likes nothing in l's bundle, or some item g of it bounds her value for all of it. *)
  Lemma bundle_value_cases i l : (i < n)%nat -> (l < n)%nat ->
    let value := bundle_value m v owner i l in
    value <= 0 \/
    exists g, (g < m)%nat /\ owner g = l /\
      (worth g = b /\ v i g = a /\ value <= a * tops l + a * plains l \/
       worth g = b /\ v i g = b /\ value <= a * tops l + b * plains l \/
       worth g = a /\ v i g = a /\ value <= a * tops l \/
       worth g = a /\ v i g = b /\ value <= b * tops l).
  Proof.
    intros Hi Hl value. pose proof b_between as Hb.
    assert (Search : forall x y,
      (exists g, (g < m)%nat /\ owner g = l /\ worth g = x /\ v i g = y) \/
      (forall g, (g < m)%nat -> ~ (owner g = l /\ worth g = x /\ v i g = y))).
    { intros x y. destruct (bounded_search m (fun g => (owner g =? l)%nat && (worth g =? x) && (v i g =? y)))
        as [(g & ?)|None]; [left; exists g|right; intros g Hg; specialize (None g Hg)]; lia. }
    assert (Bound : forall x y, 0 <= x -> 0 <= y ->
      (forall g, (g < m)%nat -> owner g = l -> v i g = a \/ v i g = b ->
         (worth g = a -> v i g <= x) /\ (worth g = b -> v i g <= y)) ->
      value <= x * tops l + y * plains l).
    { intros x y Hx Hy H. unfold value, bundle_value, tops, plains. termwise g Hg. specialize (H g Hg).
      pose proof (ternary i g Hi Hg). pose proof (no_waste Stable i g Hi Hg).
      pose proof (ternary _ g (stable_allocation Stable g Hg) Hg). split_ifs; lia. }
    destruct (Search b a) as [(g & ?)|None1].
    { right. exists g. enough (value <= a * tops l + a * plains l) by tauto. apply Bound; lia. }
    destruct (Search b b) as [(g & ?)|None2].
    { right. exists g. enough (value <= a * tops l + b * plains l) by tauto.
      apply Bound; [lia..|]. intros h Hh. specialize (None1 h Hh). lia. }
    destruct (Search a a) as [(g & ?)|None3].
    { right. exists g. enough (value <= a * tops l + 0 * plains l) by lia.
      apply Bound; [lia..|]. intros h Hh. specialize (None1 h Hh). specialize (None2 h Hh). lia. }
    destruct (Search a b) as [(g & ?)|None4].
    { right. exists g. enough (value <= b * tops l + 0 * plains l) by lia.
      apply Bound; [lia..|]. intros h Hh.
      specialize (None1 h Hh). specialize (None2 h Hh). specialize (None3 h Hh). lia. }
    left. apply (Bound 0 0); [lia..|]. intros h Hh.
    specialize (None1 h Hh). specialize (None2 h Hh). specialize (None3 h Hh). specialize (None4 h Hh). lia.
  Qed.

  (** Lemma 2. *)
  Theorem stable_is_EF1 : EF1 n m v owner.
  Proof.
    intros i l Hi Hl. fold (utility i). pose proof b_between as Hb.
    assert (Own : 0 <= a * tops i <= utility i).
    { rewrite utility_eq by exact Hi. pose proof (tops_nonneg i). pose proof (plains_nonneg i). nia. }
    destruct (bundle_value_cases i l Hi Hl) as [|(g & Hg & <- & Cases)]; [lia|].
    right. exists g. split; [exact Hg|split; [reflexivity|]].
    destruct Cases as [(Kind & Value & Bound)|[(Kind & Value & Bound)|[(Kind & Value & Bound)|(Kind & Value & Bound)]]].
    - apply (wanted_frozen Stable i g Hi Hg Value), (small_bundle _ _ Hl) in Kind. nia.
    - apply (liked_not_ahead Stable i g Hi Hg) in Kind; [|lia]. rewrite (utility_eq _ Hl) in Kind. lia.
    - apply (wanted_frozen Stable i g Hi Hg Value) in Kind. nia.
    - apply (liked_not_ahead Stable i g Hi Hg) in Kind; lia.
  Qed.
End Stable.
