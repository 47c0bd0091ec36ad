(** Levels and weights (section 6). Every count in the proof weighs each item by a falling function f of its level,
    bounds the weight of each bundle from above, and the total weight from below. *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable Many.Piles.
Open Scope Z_scope.

Section Levels.
  Context {I : instance} {O : outcome} {J : first_thief}.

  Definition has_level (g : nat) : bool := wanted g || (0 <? v j g).
  Definition level (g : nat) : Z := if wanted g then t (home g) else tau.

  (** y_l counts l's plain items that have a level. *)
  Definition levelled (l g : nat) : bool := (owner g =? l)%nat && (worth g =? b) && has_level g.
  Definition y (l : nat) : Z := count m (levelled l).

  Lemma y_bounds l : 0 <= y l <= plains owner l.
  Proof. split; [apply count_nonneg|apply count_le]. unfold levelled. lia. Qed.

  Lemma level_of_top g : (g < m)%nat -> worth g = a -> level g = t (owner g).
  Proof. intros Hg Top. unfold level. now rewrite (wanted_intro _ g (owner_lt g Hg) Top), home_of_top. Qed.

  (** By Lemma 3(c), a prized item has level at most t_j + 1, which is at most tau. *)
  Lemma level_of_prized g : (g < m)%nat -> v j g = a -> 1 <= level g <= t j + 1.
  Proof.
    intros Hg (Top & ? & _)%(thief_prizes g Hg). rewrite level_of_top by assumption.
    pose proof (tops_pos owner g Hg Top). lia.
  Qed.

  (** An item outside the piles has level at most tau. *)
  Lemma level_outside_piles g : piled g = false -> level g <= tau.
  Proof. unfold piled, rich, level. split_ifs; lia. Qed.

  (** A plain item's level is t_i for some agent i, and the item is frozen at that level. *)
  Lemma level_of_plain l g : (g < m)%nat -> levelled l g = true ->
    tau <= level g /\ u l < b * (level g + 1) /\ exists i, (i < n)%nat /\ t i = level g.
  Proof.
    intros Hg Levelled. unfold levelled, has_level in Levelled.
    assert (Plain : worth g = b) by lia. replace l with (owner g) by lia.
    unfold level. destruct (wanted g) eqn:Wanted.
    - apply Z.eqb_eq in Wanted. pose proof (home_lt g Hg) as Hi. repeat split; eauto.
      + apply tau_le_victims, victim_iff; eauto.
      + now apply (wanted_frozen _ is_stable).
    - destruct tau_attained as (p & Hp & _ & Tau). repeat split; [lia| |eauto].
      apply thief_likes_frozen; lia.
  Qed.

  Definition falling (f : Z -> Z) : Prop := (forall k, 0 <= f k) /\ (forall k k', k <= k' -> f k' <= f k).

  Variable f : Z -> Z.
  Definition weight (g : nat) : Z := if has_level g then f (level g) else 0.
  Definition load (l : nat) : Z := sum m (fun g => if (owner g =? l)%nat then weight g else 0).

  Hypothesis Falling : falling f.

  (** A bundle weighs its top items, and y plain items of level sigma or more. *)
  Lemma load_upper l sigma : (forall g, (g < m)%nat -> levelled l g = true -> sigma <= level g) ->
    load l <= f (t l) * t l + f sigma * y l.
  Proof.
    intros Least. destruct Falling as [Nonneg Falls]. unfold load, y, tops at 2. termwise g Hg.
    specialize (Least g Hg). unfold levelled, weight in *.
    destruct (Nat.eqb_spec (owner g) l) as [<-|]; [|split_ifs; lia].
    destruct (item_kinds g Hg) as (Hb & Kinds & _). pose proof (Nonneg (t (owner g))).
    destruct (Z.eqb_spec (worth g) a) as [Top|].
    - rewrite (level_of_top g Hg Top). split_ifs; lia.
    - pose proof (Falls sigma (level g)). unfold has_level in *. split_ifs; lia.
  Qed.

  (** Every plain item has level at least tau. *)
  Lemma load_upper_tau l : load l <= f (t l) * t l + f tau * y l.
  Proof. apply load_upper. intros g Hg Levelled. now apply (level_of_plain l). Qed.

  (** (3): either y = 0, or the least level sigma of l's plain items is some t_i. *)
  Lemma load_cases l :
    load l <= f (t l) * t l \/
    exists i, (i < n)%nat /\ tau <= t i /\ 1 <= y l /\ u l < b * (t i + 1) /\
      load l <= f (t l) * t l + f (t i) * y l.
  Proof.
    destruct (Z.eq_dec (y l) 0) as [None|Some].
    - left. pose proof (load_upper_tau l) as Load. rewrite None in Load. lia.
    - right. pose proof (y_bounds l).
      destruct (least_witness m (levelled l) level) as (g & Hg & Levelled & Least).
      { apply count_witness. fold (y l). lia. }
      destruct (level_of_plain l g Hg Levelled) as (? & ? & i & Hi & Level).
      exists i. rewrite Level. pose proof (load_upper l _ Least). lia.
  Qed.

  (** The total weight, when f lies above the line c0 - c1 k from tau on: piles, prized items and the P others. *)
  Lemma total_load_lower c0 c1 : (forall k, tau <= k -> c0 - c1 * k <= f k) ->
    c0 * X - c1 * Levels + sum m (fun g => if v j g =? a then f (level g) else 0) + f tau * P <= sum n load.
  Proof.
    intros Line. destruct Falling as [Nonneg Falls]. unfold load. rewrite (sum_by_owner n m owner _ owner_lt).
    unfold X, Levels, P. termwise g Hg. destruct (item_kinds g Hg) as (Hb & _ & Kinds). unfold weight, has_level.
    destruct (piled g) eqn:Piled.
    - apply andb_prop in Piled as [Wanted Rich%(tau_le_rich _ (home_lt g Hg))]. unfold level. rewrite Wanted.
      specialize (Line _ Rich). split_ifs; lia.
    - pose proof (Falls _ _ (level_outside_piles g Piled)). pose proof (Nonneg (level g)). split_ifs; lia.
  Qed.

  (** The same, when the prized items weigh only as much as the P others. *)
  Lemma total_load_lower_flat c0 c1 : (forall k, tau <= k -> c0 - c1 * k <= f k) ->
    c0 * X - c1 * Levels + f tau * (Prized + P) <= sum n load.
  Proof.
    intros Line%total_load_lower.
    enough (f tau * Prized <= sum m (fun g => if v j g =? a then f (level g) else 0)) by lia.
    unfold Prized. termwise g Hg. destruct (Z.eqb_spec (v j g) a) as [Value|]; [|lia].
    pose proof (proj2 Falling _ _ (level_outside_piles g (prized_not_piled g Hg Value))). lia.
  Qed.
End Levels.

(** The weight max(0, 2 mu - k), with mu = N/D. To stay in the integers it is multiplied by D^2. *)
Section Tangent.
  Context {I : instance} {O : outcome} {J : first_thief}.

  Definition N : Z := T * Kept.
  Definition D : Z := a * X.
  Definition tangent (k : Z) : Z := D * Z.max 0 (2 * N - D * k).

  Lemma X_pos : 0 < X.
  Proof. pose proof r_pos. pose proof r_le_Kept. pose proof Kept_le_X. lia. Qed.

  Lemma D_pos : 0 < D.
  Proof. pose proof b_between. pose proof X_pos. unfold D. nia. Qed.

  (** The sum of x_l t_l is at most mu X. *)
  Lemma Levels_le_N : a * Levels <= N.
  Proof. pose proof Levels_upper. pose proof piles_fit. pose proof thief_tops_lt_tau. unfold N. nia. Qed.

  (** tau <= mu. *)
  Lemma tau_le_mu : D * tau <= N.
  Proof. pose proof Levels_le_N. pose proof Levels_lower. pose proof b_between. unfold D. nia. Qed.

  Lemma N_pos : 0 < N.
  Proof. pose proof tau_le_mu. pose proof D_pos. pose proof thief_tops_lt_tau. nia. Qed.

  Lemma tangent_falling : falling tangent.
  Proof.
    pose proof D_pos. unfold tangent. split; [nia|]. intros k k' Less.
    apply Z.mul_le_mono_nonneg_l, Z.max_le_compat_l; nia.
  Qed.

  Lemma tangent_lower k : 2 * D * N - D * D * k <= tangent k.
  Proof. pose proof D_pos. unfold tangent. nia. Qed.

  Lemma tangent_eq k : D * k <= 2 * N -> tangent k = D * (2 * N - D * k).
  Proof. intros. unfold tangent. now rewrite Z.max_r by lia. Qed.

  Lemma tangent_zero k : 2 * N <= D * k -> tangent k = 0.
  Proof. intros. unfold tangent. rewrite Z.max_l; lia. Qed.

  (** Level k weighs at most mu^2/k. *)
  Lemma tangent_upper k : tangent k * k <= N * N.
  Proof.
    destruct (Z.le_ge_cases (D * k) (2 * N)).
    - rewrite tangent_eq by assumption. pose proof (Z.square_nonneg (N - D * k)). lia.
    - rewrite tangent_zero by assumption. apply Z.square_nonneg.
  Qed.

  (** Level tau weighs at least mu. *)
  Lemma tangent_tau : D * N <= tangent tau.
  Proof. pose proof (tangent_lower tau). pose proof tau_le_mu. pose proof D_pos. nia. Qed.
End Tangent.
