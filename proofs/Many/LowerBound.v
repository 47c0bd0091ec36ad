(** The lower bound (section 2): on k blocks of n items, the price of EF1 is at least nk/(k^2 + n - k). *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums.
Open Scope Z_scope.

Lemma sum_interval m low high c : (low <= high)%nat ->
  sum m (fun g => if (low <=? g)%nat && (g <? high)%nat then c else 0) = c * Z.of_nat (min m high - low).
Proof.
  intros Less. induction m; [rewrite sum_0; lia|]. rewrite sum_S, IHm. destruct (_ && _) eqn:Inside.
  - replace (min (S m) high - low)%nat with (S (min m high - low)) by lia. lia.
  - replace (min (S m) high - low)%nat with (min m high - low)%nat by lia. lia.
Qed.

Section Blocks.
  Variables n k : nat.
  Hypothesis k_between : (2 <= k <= n)%nat.
  Local Notation N := (Z.of_nat n).
  Local Notation K := (Z.of_nat k).
  Local Notation m := (k * n)%nat.

  (** The first k agents are specialists, who value their own block at k per item. The others value every item at 1. *)
  Definition blocks (i g : nat) : Z :=
    if (i <? k)%nat then if (i * n <=? g)%nat && (g <? i * n + n)%nat then K else 0 else 1.

  (** The values are ternary, and every total is nk. *)
  Lemma blocks_normalised : normalised_ternary n m blocks.
  Proof.
    exists K, 1, (K * N). split; [lia|split; [nia|]]. intros i Hi. unfold blocks. destruct (Nat.ltb_spec i k); split.
    - rewrite sum_interval by lia. rewrite Nat.min_r by nia. f_equal. lia.
    - intros g _. destruct (_ && _); auto.
    - rewrite sum_const. lia.
    - auto.
  Qed.

  Definition specialist (g : nat) : nat := (g / n)%nat.

  Lemma specialist_lt g : (g < m)%nat -> (specialist g < k)%nat.
  Proof. intros. apply Nat.div_lt_upper_bound; lia. Qed.

  (** OPT = nk^2. *)
  Lemma specialists_welfare : welfare m blocks specialist = N * K * K.
  Proof.
    unfold welfare. rewrite (sum_ext _ _ (fun _ => K)), sum_const; [lia|].
    intros g Hg%specialist_lt. unfold blocks, specialist in *.
    pose proof (Nat.div_mod g n). pose proof (Nat.mod_upper_bound g n).
    destruct (_ <? k)%nat eqn:?; [destruct (_ && _) eqn:?|]; lia.
  Qed.

  Variable owner : nat -> nat.
  Hypothesis Allocation : allocation n m owner.
  Hypothesis Fair : EF1 n m blocks owner.

  Definition size (l : nat) : Z := count m (fun g => (owner g =? l)%nat).

  (** A sum that has one value for specialists and another for the others. *)
  Lemma sum_by_kind x y : sum n (fun l => if (l <? k)%nat then x else y) = K * x + (N - K) * y.
  Proof.
    replace n with (k + (n - k))%nat at 1 by lia. rewrite sum_split.
    rewrite (sum_ext k _ (fun _ => x)), (sum_ext (n - k) _ (fun _ => y)), !sum_const, Nat2Z.inj_sub; try lia;
      intros l Hl; destruct (_ <? k)%nat eqn:?; lia.
  Qed.

  Lemma sum_over_bundles f : sum m (fun g => f (owner g)) = sum n (fun l => f l * size l).
  Proof.
    rewrite <- (sum_by_owner n m owner _ Allocation). apply sum_ext. intros l _. unfold size. termwise g Hg.
    destruct (Nat.eqb_spec (owner g) l) as [->|]; lia.
  Qed.

  (** EF1 for an agent who values every item at 1. *)
  Lemma others_keep_up i l : (k <= i < n)%nat -> (l < n)%nat -> size l - 1 <= size i.
  Proof.
    intros [Other%Nat.ltb_ge Hi] Hl. pose proof (Fair i l Hi Hl) as Envy.
    unfold bundle_value, blocks in Envy. rewrite Other in Envy. unfold size, count.
    destruct Envy as [|(g & _ & _ & ?)]; lia.
  Qed.

  (** The specialists hold at most k^2 items together. *)
  Lemma specialists_hold_few : count m (fun g => (owner g <? k)%nat) <= K * K.
  Proof.
    unfold count. rewrite (sum_over_bundles (fun l => if (l <? k)%nat then 1 else 0)).
    destruct (bounded_search n (fun l => K <? size l)) as [(big & Hbig & Big)|None].
    - pose proof (sum_over_bundles (fun _ => 1)) as All. cbv beta in All. rewrite sum_const in All.
      pose proof (sum_by_kind 0 K).
      enough (sum n (fun l => (if (l <? k)%nat then 1 else 0) * size l) + sum n (fun l => if (l <? k)%nat then 0 else K)
              <= sum n (fun l => 1 * size l)) by lia.
      termwise l Hl. pose proof (others_keep_up l big). destruct (Nat.ltb_spec l k); lia.
    - transitivity (sum n (fun l => if (l <? k)%nat then K else 0)); [|rewrite sum_by_kind; lia].
      apply sum_le. intros l Hl. specialize (None l Hl). destruct (l <? k)%nat; lia.
  Qed.

  (** So the welfare is at most k(k^2 + n - k). *)
  Lemma fair_welfare : welfare m blocks owner <= K * (K * K + N - K).
  Proof.
    transitivity ((K - 1) * count m (fun g => (owner g <? k)%nat) + sum m (fun _ => 1)).
    - unfold welfare, blocks. termwise g Hg. destruct (_ <? k)%nat; [destruct (_ && _)|]; lia.
    - rewrite sum_const. pose proof (Z.mul_le_mono_nonneg_l _ _ (K - 1) ltac:(lia) specialists_hold_few). lia.
  Qed.
End Blocks.

Theorem lower_bound n k : 2 <= k <= Z.of_nat n -> price_at_least n (Z.of_nat n * k) (k * k + Z.of_nat n - k).
Proof.
  intros Hk. destruct (Z_of_nat_complete k) as [k' ->]; [lia|]. assert (Between : (2 <= k' <= n)%nat) by lia.
  exists (k' * n)%nat, (blocks n k'), (specialist n). rewrite specialists_welfare by exact Between.
  split; [now apply blocks_normalised|split; [|split]].
  - intros g Hg%(specialist_lt n k' Between). lia.
  - repeat apply Z.mul_pos_pos; lia.
  - intros fair Allocation Fair. pose proof (fair_welfare n k' Between fair Allocation Fair) as Welfare.
    apply (Z.mul_le_mono_nonneg_l _ _ (Z.of_nat n * Z.of_nat k')) in Welfare; lia.
Qed.
