(** The thief and the piles (section 4). *)
Require Import ZArith List Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable.
Open Scope Z_scope.

(** From here on, one stable allocation is fixed. *)
Class outcome {I : instance} := { owner : nat -> nat; is_stable : stable owner }.
Notation worth g := (v (owner g) g).
Notation t := (tops owner).
Notation u := (utility owner).

Section Victims.
  Context {I : instance} {O : outcome}.

  Lemma owner_lt g : (g < m)%nat -> (owner g < n)%nat.
  Proof. apply (stable_allocation _ is_stable). Qed.

  (** A victim values some plain item at a. *)
  Definition victim (l : nat) : bool := 0 <? count m (fun g => (worth g =? b) && (v l g =? a)).

  Lemma victim_iff l : victim l = true <-> exists g, (g < m)%nat /\ worth g = b /\ v l g = a.
  Proof.
    unfold victim. rewrite Z.ltb_lt. split.
    - intros (g & ?)%count_witness. exists g. lia.
    - intros (g & Hg & ?). eapply Z.lt_le_trans; [|apply (count_pos _ _ g Hg)]; lia.
  Qed.

  (** If nothing is stolen, W = OPT. *)
  Lemma optimal_without_victims other : (forall l, (l < n)%nat -> victim l = false) ->
    allocation n m other -> welfare m v other <= welfare m v owner.
  Proof.
    intros None Other. apply sum_le. intros g Hg. specialize (Other g Hg). specialize (None _ Other).
    assert (worth g = b -> v (other g) g = a -> victim (other g) = true) by (rewrite victim_iff; eauto).
    pose proof b_between. pose proof (ternary _ g Other Hg). pose proof (ternary _ g (owner_lt g Hg) Hg).
    pose proof (no_waste _ is_stable _ g Other Hg). lia.
  Qed.

  (** What the counting needs to know about the first thief j and about tau. *)
  Class first_thief := {
    j : nat; tau : Z;
    thief_lt : (j < n)%nat;
    tau_attained : exists p, (p < n)%nat /\ victim p = true /\ t p = tau;
    tau_le_victims : forall l, (l < n)%nat -> victim l = true -> tau <= t l;
    thief_poor : a * t j + b <= u j < b * (tau + 1);
    thief_likes_frozen : forall g, (g < m)%nat -> 0 < v j g -> frozen owner tau g;
    thief_prizes : forall g, (g < m)%nat -> v j g = a ->
      worth g = a /\ t (owner g) <= t j + 1 /\ victim (owner g) = false }.

  (** Lemma 3. Here tau is the least t of a victim, and j is the poorest agent who holds a plain item that a victim
      with t = tau values at a. *)
  Lemma first_thief_exists : (exists l, (l < n)%nat /\ victim l = true) -> inhabited first_thief.
  Proof.
    intros (p0 & Hp0 & Victim0 & Least)%(least_witness n victim t). pose proof b_between as Hb.
    set (taken g := (worth g =? b) && (0 <? count n (fun i => (v i g =? a) && (t i =? t p0)))).
    assert (Taken : forall i g, (i < n)%nat -> worth g = b -> v i g = a -> t i = t p0 -> taken g = true).
    { intros i g Hi ? ? ?. pose proof (count_pos n (fun i => (v i g =? a) && (t i =? t p0)) i Hi).
      unfold taken. lia. }
    destruct (least_witness m taken (fun g => u (owner g))) as (g & Hg & Stolen & Poorest).
    { apply victim_iff in Victim0 as (g & Hg & ? & ?). eauto. }
    apply andb_prop in Stolen as [Plain%Z.eqb_eq (p & Hp & Wanted)%Z.ltb_lt%count_witness].
    apply andb_prop in Wanted as [Wanted%Z.eqb_eq Same%Z.eqb_eq].
    pose proof (owner_lt g Hg) as Hj.
    assert (Poor : a * t (owner g) + b <= u (owner g) < b * (t p0 + 1)).
    { split; [|rewrite <- Same; now apply (wanted_frozen _ is_stable p g)].
      rewrite utility_eq by exact Hj. pose proof (plains_pos owner g Hg Plain). nia. }
    pose proof (tops_nonneg owner (owner g)).
    assert (Fewer : t (owner g) < t p0) by nia.
    constructor. refine {| j := owner g; tau := t p0 |}; eauto.
    - intros h Hh Liked. rewrite <- Same. apply (substitute_frozen _ is_stable p g h); auto.
      pose proof (ternary _ h Hj Hh). lia.
    - intros h Hh Prized. pose proof (owner_lt h Hh) as Hl.
      assert (Top : worth h = a).
      { assert (worth h = b -> t p0 <= t (owner g)) by (intros; apply Least, victim_iff; eauto).
        pose proof (ternary _ h Hl Hh). pose proof (no_waste _ is_stable _ h Hj Hh). lia. }
      pose proof (proj1 (wanted_frozen _ is_stable _ h Hj Hh Prized) Top) as Close.
      repeat split; auto. apply not_true_is_false. intros Victim.
      (* Otherwise the thief of this victim would be poorer than j. *)
      pose proof (Least _ Hl Victim). apply victim_iff in Victim as (k & Hk & Plain' & Wanted').
      assert (u (owner g) <= u (owner k)) by (apply Poorest, (Taken (owner h)); auto; lia).
      assert (u (owner k) < b * (t (owner g) + 1)) by (apply (substitute_frozen _ is_stable _ h k); auto; lia).
      nia.
  Qed.

  (** An item is wanted if someone values it at a. Its home is then such an agent: its owner if it is top, and its
      chosen victim if it is stolen. *)
  Definition home (g : nat) : nat :=
    if worth g =? a then owner g
    else match find (fun i => v i g =? a) (seq 0 n) with Some i => i | None => owner g end.
  Definition wanted (g : nat) : bool := v (home g) g =? a.

  Lemma home_lt g : (g < m)%nat -> (home g < n)%nat.
  Proof.
    intros Hg%owner_lt. unfold home. destruct (worth g =? a); [exact Hg|].
    destruct find eqn:Found; [|exact Hg]. apply find_some in Found as [?%in_seq _]. lia.
  Qed.

  Lemma home_of_top g : worth g = a -> home g = owner g.
  Proof. unfold home. now intros ->%Z.eqb_eq. Qed.

  Lemma wanted_intro i g : (i < n)%nat -> v i g = a -> wanted g = true.
  Proof.
    intros Hi Value. unfold wanted, home. destruct (worth g =? a) eqn:Top; [exact Top|].
    destruct find eqn:Found; [now apply find_some in Found|].
    apply find_none with (x := i) in Found; [|apply in_seq]; lia.
  Qed.
End Victims.

Section Piles.
  Context {I : instance} {O : outcome} {J : first_thief}.

  Definition rich (l : nat) : bool := victim l || (tau <? t l).
  Definition piled (g : nat) : bool := wanted g && rich (home g).
  Definition pile_size (l : nat) : Z := count m (fun g => (home g =? l)%nat && piled g).

  (** The paper's r, X and K, and the sum of x_l t_l. *)
  Definition r : Z := count n rich.
  Definition X : Z := count m piled.
  Definition Kept : Z := count m (fun g => piled g && (worth g =? a)).
  Definition Levels : Z := sum m (fun g => if piled g then t (home g) else 0).

  (** The paper's H, P, Y and R: how the first thief sees the items. *)
  Definition Prized : Z := count m (fun g => v j g =? a).
  Definition P : Z := count m (fun g => negb (piled g) && (v j g =? b)).
  Definition Y : Z := count m (fun g => piled g && (v j g =? 0)).
  Definition R : Z := a * Prized + b * P.

  (** The end of Lemma 3(a). *)
  Lemma thief_tops_lt_tau : 0 <= t j < tau.
  Proof. pose proof thief_poor. pose proof b_between. pose proof (tops_nonneg owner j). nia. Qed.

  (** A rich agent has at least tau top items. *)
  Lemma tau_le_rich l : (l < n)%nat -> rich l = true -> tau <= t l.
  Proof. intros Hl. pose proof (tau_le_victims l Hl). unfold rich. lia. Qed.

  (** The piles contain every stolen item. *)
  Lemma stolen_is_piled g : (g < m)%nat -> wanted g = true -> worth g = b -> piled g = true.
  Proof.
    intros Hg Wanted Plain. unfold piled, rich.
    rewrite Wanted, (proj2 (victim_iff _)); [reflexivity|]. exists g. unfold wanted in Wanted. lia.
  Qed.

  (** No pile has a prized item. *)
  Lemma prized_not_piled g : (g < m)%nat -> v j g = a -> piled g = false.
  Proof.
    intros Hg (Top & ? & ?)%(thief_prizes g Hg). unfold piled, rich. rewrite (home_of_top g Top).
    pose proof thief_tops_lt_tau. lia.
  Qed.

  (** The kinds of item there are, in a form that [lia] can use. *)
  Lemma item_kinds g : (g < m)%nat ->
    0 < b < a /\
    (worth g = a /\ wanted g = true \/
     worth g = b /\ wanted g = piled g \/
     worth g = 0 /\ wanted g = false /\ piled g = false /\ v j g = 0) /\
    (v j g = a /\ worth g = a /\ piled g = false \/ v j g = b \/ v j g = 0).
  Proof.
    intros Hg. pose proof b_between. pose proof (ternary j g thief_lt Hg).
    split; [assumption|split].
    - destruct (ternary _ g (owner_lt g Hg) Hg) as [Top|[Plain|Useless]].
      + left. eauto using wanted_intro, owner_lt.
      + pose proof (stolen_is_piled g Hg). unfold piled in *. lia.
      + pose proof (no_waste _ is_stable _ g (home_lt g Hg) Hg). pose proof (no_waste _ is_stable j g thief_lt Hg).
        unfold piled, wanted. lia.
    - pose proof (prized_not_piled g Hg). pose proof (fun H => proj1 (thief_prizes g Hg H)). tauto.
  Qed.

  (** * Sums over the rich agents *)

  (** The piles are disjoint. *)
  Lemma sum_over_piles f : sum m (fun g => if piled g then f (home g) else 0) = sum n (fun l => f l * pile_size l).
  Proof.
    rewrite <- (sum_by_owner n m home _ home_lt). apply sum_ext. intros l _. unfold pile_size. termwise g Hg.
    destruct (Nat.eqb_spec (home g) l) as [->|]; split_ifs; lia.
  Qed.

  Lemma X_eq : X = sum n (fun l => 1 * pile_size l).
  Proof. exact (sum_over_piles (fun _ => 1)). Qed.

  Lemma Levels_eq : Levels = sum n (fun l => t l * pile_size l).
  Proof. exact (sum_over_piles t). Qed.

  Lemma Kept_eq : Kept = sum n (fun l => if rich l then t l else 0).
  Proof.
    unfold Kept, count. rewrite <- (sum_by_owner n m owner _ owner_lt). apply sum_ext. intros l Hl.
    transitivity ((if rich l then 1 else 0) * t l); [|split_ifs; lia].
    unfold tops. termwise g Hg. destruct (Nat.eqb_spec (owner g) l) as [Owner|]; [|split_ifs; lia].
    destruct (Z.eqb_spec (worth g) a) as [Top|]; [|split_ifs; lia].
    unfold piled. rewrite (wanted_intro _ g (owner_lt g Hg) Top), (home_of_top g Top), Owner. split_ifs; lia.
  Qed.

  (** Only the rich have piles, and x_l <= T/a. *)
  Lemma pile_size_bound l : (l < n)%nat ->
    if rich l then tau <= t l /\ 0 <= pile_size l /\ a * pile_size l <= T else pile_size l = 0.
  Proof.
    intros Hl. destruct (rich l) eqn:Rich.
    - split; [now apply tau_le_rich|split; [apply count_nonneg|]].
      rewrite <- (normalised l Hl). unfold pile_size. termwise g Hg.
      pose proof b_between. pose proof (ternary l g Hl Hg). unfold piled, wanted.
      destruct (Nat.eqb_spec (home g) l) as [->|]; split_ifs; lia.
    - apply sum_zero. intros g _. unfold piled. destruct (Nat.eqb_spec (home g) l) as [->|]; split_ifs; lia.
  Qed.

  Lemma r_pos : 1 <= r.
  Proof. destruct tau_attained as (p & Hp & ? & _). apply (count_pos _ _ p Hp). unfold rich. lia. Qed.

  (** Every rich agent has a top item. *)
  Lemma r_le_Kept : r <= Kept.
  Proof.
    rewrite Kept_eq. unfold r. termwise l Hl. pose proof (tau_le_rich l Hl). pose proof thief_tops_lt_tau.
    split_ifs; lia.
  Qed.

  (** theta <= 1. *)
  Lemma Kept_le_X : Kept <= X.
  Proof. apply count_le. lia. Qed.

  (** z <= r. *)
  Lemma piles_fit : a * X <= T * r.
  Proof. rewrite X_eq. unfold r. termwise l Hl. pose proof (pile_size_bound l Hl). destruct (rich l); nia. Qed.

  (** For case 3 of section 6.2: pile sizes are integers. *)
  Lemma piles_fit_integer s : T < a * (s + 1) -> X <= s * r.
  Proof.
    intros Short. rewrite X_eq. unfold r. termwise l Hl.
    pose proof b_between. pose proof (pile_size_bound l Hl). destruct (rich l); nia.
  Qed.

  (** (4): tau X is at most the sum of x_l t_l. *)
  Lemma Levels_lower : tau * X <= Levels.
  Proof. rewrite X_eq, Levels_eq. termwise l Hl. pose proof (pile_size_bound l Hl). destruct (rich l); nia. Qed.

  (** (4): short piles lower the sum of x_l t_l. *)
  Lemma Levels_upper : a * Levels + tau * (T * r - a * X) <= T * Kept.
  Proof.
    rewrite X_eq, Levels_eq, Kept_eq. unfold r. termwise l Hl.
    pose proof (pile_size_bound l Hl) as Pile. destruct (rich l); [|rewrite Pile; lia].
    assert (0 <= (t l - tau) * (T - a * pile_size l)) by (apply Z.mul_nonneg_nonneg; lia). lia.
  Qed.

  (** * The thief's total, and welfare *)

  (** (1): T + Y = X + R. *)
  Lemma thief_total : T + b * Y = b * X + R.
  Proof.
    rewrite <- (normalised j thief_lt). unfold R, Y, X, Prized, P. termwise g Hg.
    pose proof (item_kinds g Hg). split_ifs; lia.
  Qed.

  (** (2): what the piles and the other items add to the welfare. *)
  Lemma welfare_lower : (a - b) * Kept + b * X + R <= welfare m v owner.
  Proof.
    unfold welfare, R, Kept, X, Prized, P. termwise g Hg. pose proof (item_kinds g Hg). split_ifs; lia.
  Qed.

  (** (2): only stolen items lose value. *)
  Lemma welfare_loss other : allocation n m other ->
    welfare m v other <= welfare m v owner + (a - b) * (X - Kept).
  Proof.
    intros Other. unfold welfare, Kept, X. termwise g Hg. specialize (Other g Hg).
    pose proof (item_kinds g Hg). pose proof (ternary _ g Other Hg). pose proof (wanted_intro _ g Other).
    pose proof (no_waste _ is_stable _ g Other Hg). split_ifs; lia.
  Qed.
End Piles.
