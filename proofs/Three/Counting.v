(** Three agents: a stable allocation's welfare is at least five times what it loses (section 5). *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable Many.Piles Three.Inequalities.
Open Scope Z_scope.

(** * Bundle by bundle, for any number of agents *)
Section Bundles.
  Context {I : instance} {O : outcome} {J : first_thief}.

  (** s_l, the number of stolen items that l holds, and R_l, the first thief's value for l's items outside the piles. *)
  Definition stolen_by (l : nat) : Z := count m (fun g => (owner g =? l)%nat && piled g && (worth g =? b)).
  Definition rest_of (l : nat) : Z := sum m (fun g => if (owner g =? l)%nat && negb (piled g) then v j g else 0).

  Lemma stolen_by_nonneg l : 0 <= stolen_by l.
  Proof. apply count_nonneg. Qed.

  Lemma sum_stolen_by : sum n stolen_by = X - Kept.
  Proof.
    transitivity (count m (fun g => piled g && (worth g =? b))).
    - unfold count. rewrite <- (sum_by_owner n m owner _ owner_lt). apply sum_ext. intros l _.
      apply sum_ext. intros g _. now destruct (owner g =? l)%nat.
    - unfold X, Kept. termwise g Hg. pose proof (item_kinds g Hg). unfold piled in *. split_ifs; lia.
  Qed.

  Lemma sum_rest_of : sum n rest_of = R.
  Proof.
    transitivity (sum m (fun g => if negb (piled g) then v j g else 0)).
    - rewrite <- (sum_by_owner n m owner _ owner_lt). apply sum_ext. intros l _.
      apply sum_ext. intros g _. now destruct (owner g =? l)%nat.
    - unfold R, Prized, P. termwise g Hg. pose proof (item_kinds g Hg). split_ifs; lia.
  Qed.

  Lemma rest_zero_or_at_least_b l : rest_of l = 0 \/ b <= rest_of l.
  Proof.
    pose proof b_between. pose proof (fun g => ternary j g thief_lt) as Ternary. unfold rest_of.
    induction m as [|k IH]; [now left|]. rewrite sum_S.
    specialize (IH (fun g Hg => Ternary g (Nat.lt_lt_succ_r _ _ Hg))). specialize (Ternary k).
    destruct ((owner k =? l)%nat && negb (piled k)); lia.
  Qed.

  (** Lemma 4(a): an item outside the piles is with an agent who values it most, so b s_l + R_l <= u_l. *)
  Lemma small_if_poor l : u l < b * (tau + 1) -> small b tau (stolen_by l) (rest_of l).
  Proof.
    intros Poor. split; [apply stolen_by_nonneg|split; [apply rest_zero_or_at_least_b|]].
    enough (b * stolen_by l + rest_of l <= u l) by lia.
    unfold stolen_by, rest_of, utility, bundle_value. termwise g Hg. pose proof (item_kinds g Hg).
    destruct (Nat.eqb_spec (owner g) l) as [<-|]; split_ifs; lia.
  Qed.

  Lemma thief_not_rich : rich j = false.
  Proof. pose proof (tau_le_rich j thief_lt). pose proof thief_tops_lt_tau. lia. Qed.

  (** Case 3: R_j >= a t_j. *)
  Lemma thief_tops_in_rest : a * t j <= rest_of j.
  Proof.
    unfold tops, rest_of. termwise g Hg. pose proof (item_kinds g Hg). pose proof (prized_not_piled g Hg).
    destruct (Nat.eqb_spec (owner g) j) as [Owner|]; [rewrite Owner in *|]; split_ifs; lia.
  Qed.

  (** Lemma 4(b): whoever steals is poorer than some rich agent. *)
  Lemma stealing_needs_rich_victim l : (l < n)%nat -> 0 < stolen_by l ->
    exists i, (i < n)%nat /\ rich i = true /\ u l < b * (t i + 1) /\ t l + stolen_by l <= t i.
  Proof.
    intros Hl (g & Hg & Stolen)%count_witness. exists (home g). pose proof (home_lt g Hg) as Hi.
    unfold piled, wanted in Stolen.
    assert (Poor : u l < b * (t (home g) + 1)).
    { replace l with (owner g) by lia. apply (wanted_frozen _ is_stable _ g Hi Hg); lia. }
    pose proof (small_bundle owner l _ Hl Poor).
    assert (stolen_by l <= plains owner l) by (apply count_le; lia). lia.
  Qed.

  (** Lemma 4(c): the first thief likes no plain item of a rich agent. *)
  Lemma plain_of_rich_unliked g : (g < m)%nat -> rich (owner g) = true -> worth g = b -> v j g = 0.
  Proof.
    intros Hg Rich Plain. pose proof b_between. pose proof (ternary j g thief_lt Hg).
    enough (~ 0 < v j g) by lia. intros Liked.
    pose proof (small_bundle owner _ _ (owner_lt g Hg) (proj2 (thief_likes_frozen g Hg Liked) Plain)).
    pose proof (plains_pos owner g Hg Plain). pose proof (tau_le_rich _ (owner_lt g Hg) Rich). lia.
  Qed.

  (** So R_l = 0 for rich l. *)
  Lemma rest_of_rich l : rich l = true -> rest_of l = 0.
  Proof.
    intros Rich. apply sum_zero. intros g Hg. destruct (Nat.eqb_spec (owner g) l) as [<-|]; [|reflexivity].
    pose proof (item_kinds g Hg). pose proof (plain_of_rich_unliked g Hg Rich).
    assert (worth g = a -> rich (home g) = true) by now intros ->%home_of_top.
    unfold piled in *. split_ifs; lia.
  Qed.

  (** And what the rich steal counts towards Y. *)
  Lemma stolen_by_rich_unliked p k : p <> k -> rich p = true -> rich k = true -> stolen_by p + stolen_by k <= Y.
  Proof.
    intros Distinct RichP RichK. unfold stolen_by, Y. termwise g Hg. pose proof (plain_of_rich_unliked g Hg).
    assert (owner g = p \/ owner g = k -> rich (owner g) = true) by (intros [-> | ->]; assumption).
    split_ifs; lia.
  Qed.

  (** Cases 2 and 3: the rows of Lemma 2, for an agent who is not rich and steals nothing. *)
  Lemma rest_of_non_thief l : (l < n)%nat -> rich l = false -> stolen_by l = 0 ->
    small b tau (stolen_by l) (rest_of l) \/ rest_of l <= a * (t j + 1).
  Proof.
    intros Hl NotRich Honest. pose proof b_between. pose proof thief_tops_lt_tau.
    assert (rest_of l <= bundle_value m v owner j l).
    { apply sum_le. intros g Hg. pose proof (ternary j g thief_lt Hg). split_ifs; lia. }
    destruct (bundle_value_cases owner is_stable j l thief_lt Hl) as [|(g & Hg & <- & Cases)]; [right; nia|].
    destruct Cases as [(Kind & Value & _)|[(Kind & Value & _)|[(Kind & Value & Bound)|(Kind & Value & Bound)]]].
    - apply (thief_prizes g Hg) in Value. lia.
    - left. apply small_if_poor, (thief_likes_frozen g Hg); lia.
    - right. apply (thief_prizes g Hg) in Value as (_ & Close & _).
      apply (Z.mul_le_mono_pos_l _ _ a) in Close; lia.
    - left. assert (b * t (owner g) <= b * tau) by (apply Z.mul_le_mono_pos_l; unfold rich in NotRich; lia).
      pose proof (rest_zero_or_at_least_b (owner g)). unfold small. rewrite Honest. lia.
  Qed.
End Bundles.

(** * The three agents: the first thief j, a victim p with t_p = tau, and k, the paper's q *)
Section ThreeAgents.
  Context {I : instance} {O : outcome} {J : first_thief}.
  Variables p k : nat.
  Hypothesis three : n = 3%nat.
  Hypothesis names : (p < n /\ k < n /\ j <> p /\ j <> k /\ p <> k)%nat.
  Hypothesis p_rich : rich p = true.
  Hypothesis p_tops : t p = tau.

  Lemma sum_over_agents f : sum n f = f j + f p + f k.
  Proof.
    pose proof thief_lt as Hj. rewrite three in *. rewrite !sum_S, sum_0.
    destruct j as [|[|[|]]], p as [|[|[|]]], k as [|[|[|]]]; lia.
  Qed.

  (** Lemma 4(b) for three agents. *)
  Lemma stealing_from_p_or_k l : (l < n)%nat ->
    stolen_by l = 0 \/
    u l < b * (tau + 1) /\ t l + stolen_by l <= tau \/
    rich k = true /\ t l + stolen_by l <= t k.
  Proof.
    intros Hl. pose proof (stolen_by_nonneg l). destruct (Z.eq_dec (stolen_by l) 0); [now left|right].
    destruct (stealing_needs_rich_victim l Hl) as (i & Hi & Rich & Poor); [lia|].
    pose proof thief_lt. pose proof thief_not_rich.
    assert (i = j \/ i = p \/ i = k) as [-> |[-> | ->]] by lia; [congruence|rewrite <- p_tops|]; tauto.
  Qed.

  (** Case 1. *)
  Lemma loss_with_two_piles : rich k = true -> (a - b) * (5 * (X - Kept) - Kept) <= b * X + R.
  Proof.
    intros RichK. pose proof b_between as Hb. pose proof thief_tops_lt_tau.
    destruct names as (Hp & Hk & _ & _ & Distinct).
    assert (Two : r = 2) by (unfold r, count; now rewrite sum_over_agents, thief_not_rich, p_rich, RichK).
    assert (KeptEq : Kept = tau + t k) by (rewrite Kept_eq, sum_over_agents, thief_not_rich, p_rich, RichK; lia).
    pose proof sum_rest_of as Rests. rewrite sum_over_agents, (rest_of_rich p), (rest_of_rich k) in Rests by assumption.
    pose proof sum_stolen_by as Stolen. rewrite sum_over_agents in Stolen.
    pose proof (small_rest _ _ _ _ (proj1 Hb) (small_if_poor j (proj2 thief_poor))) as [_ Thief].
    assert (Others : b * (2 * tau + 2 * (stolen_by p + stolen_by k)) <= b * (Kept + Y)).
    { apply Z.mul_le_mono_pos_l; [lia|]. pose proof (stolen_by_rich_unliked p k Distinct p_rich RichK).
      pose proof (stealing_from_p_or_k p Hp). pose proof (stealing_from_p_or_k k Hk).
      pose proof (tau_le_rich k Hk RichK). lia. }
    pose proof piles_fit as Fit. rewrite Two in Fit. pose proof thief_total.
    pose proof Kept_le_X. pose proof r_le_Kept.
    replace (b * X) with (b * (Kept + (X - Kept))) by ring.
    apply (two_piles_inequality b (a - b) Kept (X - Kept) R Y); lia.
  Qed.

  (** Cases 2 and 3. *)
  Lemma loss_with_one_pile : rich k = false -> (a - b) * (5 * (X - Kept) - Kept) <= b * X + R.
  Proof.
    intros PoorK. pose proof b_between as Hb. pose proof thief_tops_lt_tau. destruct names as (Hp & Hk & _).
    assert (One : r = 1) by (unfold r, count; now rewrite sum_over_agents, thief_not_rich, p_rich, PoorK).
    assert (KeptEq : Kept = tau) by (rewrite Kept_eq, sum_over_agents, thief_not_rich, p_rich, PoorK; lia).
    assert (Rests : R = rest_of j + rest_of k)
      by (rewrite <- sum_rest_of, sum_over_agents, (rest_of_rich p p_rich); lia).
    assert (Pile : X = tau + (stolen_by j + stolen_by k)).
    { pose proof sum_stolen_by as Stolen. rewrite sum_over_agents in Stolen.
      pose proof (stealing_from_p_or_k p Hp). pose proof (stolen_by_nonneg p). lia. }
    assert (Fit : (a - b) * X <= R).
    { pose proof piles_fit as Fit. rewrite One in Fit. pose proof thief_total.
      assert (0 <= b * Y) by (apply Z.mul_nonneg_nonneg; [lia|apply count_nonneg]). lia. }
    pose proof (small_if_poor j (proj2 thief_poor)) as Thief.
    assert (Third : small b tau (stolen_by k) (rest_of k) \/ stolen_by k = 0 /\ rest_of k <= a * (t j + 1)).
    { destruct (stealing_from_p_or_k k Hk) as [Honest|[[Poor _]|[Rich _]]]; [|left; now apply small_if_poor|congruence].
      pose proof (rest_of_non_thief k Hk PoorK Honest). tauto. }
    rewrite KeptEq, Pile, Rests in *. rewrite Z.add_simpl_l. destruct Third as [Small|[Honest Rest]].
    - apply two_small_bundles_inequality; try assumption; lia.
    - rewrite Honest, Z.add_0_r in *. pose proof thief_tops_in_rest. apply one_thief_inequality; try assumption; lia.
  Qed.
End ThreeAgents.

(** For three agents, no allocation beats a stable one by more than 6/5. *)
Theorem stable_within_six_fifths {I : instance} {O : outcome} other :
  n = 3%nat -> allocation n m other -> 5 * welfare m v other <= 6 * welfare m v owner.
Proof.
  intros Three Other. pose proof b_between as Hb. destruct (bounded_search n victim) as [Some|None].
  - destruct (first_thief_exists Some) as [J]. destruct tau_attained as (p & Hp & Victim & Tops).
    assert (Rich : rich p = true) by (unfold rich; now rewrite Victim).
    assert (j <> p) by (intros Same; rewrite <- Same, thief_not_rich in Rich; discriminate).
    pose (k := (3 - j - p)%nat).
    assert (Names : (p < n /\ k < n /\ j <> p /\ j <> k /\ p <> k)%nat) by (pose proof thief_lt; lia).
    assert (Loss : (a - b) * (5 * (X - Kept) - Kept) <= b * X + R).
    { destruct (rich k) eqn:Third; [apply (loss_with_two_piles p k)|apply (loss_with_one_pile p k)]; assumption. }
    pose proof welfare_lower. pose proof (welfare_loss other Other). lia.
  - pose proof (optimal_without_victims other None Other). enough (0 <= welfare m v owner) by lia.
    apply sum_nonneg. intros g Hg. pose proof (ternary _ g (owner_lt g Hg) Hg). lia.
Qed.
