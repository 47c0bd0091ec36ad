(** Two agents: every stable allocation is within 12/11 of the optimum (section 5.1). *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable Many.Piles Three.Inequalities Three.Counting Two.Loss.
Open Scope Z_scope.

(** The two agents are the first thief j and a victim p with t_p = tau. *)
Section TwoAgents.
  Context {I : instance} {O : outcome} {J : first_thief}.
  Variable p : nat.
  Hypothesis two : n = 2%nat.
  Hypothesis p_lt : (p < n)%nat.
  Hypothesis p_rich : rich p = true.
  Hypothesis p_tops : t p = tau.

  Lemma sum_over_both f : sum n f = f j + f p.
  Proof.
    assert (j <> p) by (intros Same; rewrite <- Same, thief_not_rich in p_rich; discriminate).
    pose proof thief_lt as Hj. rewrite two in *. rewrite !sum_S, sum_0. destruct j as [|[|]], p as [|[|]]; lia.
  Qed.

  Lemma victim_steals_nothing : stolen_by p = 0.
  Proof.
    pose proof (stolen_by_nonneg p). destruct (Z.eq_dec (stolen_by p) 0) as [|Steals]; [assumption|].
    destruct (stealing_needs_rich_victim p p_lt) as (i & Hi & Rich & _ & Fewer); [lia|].
    pose proof thief_lt. pose proof thief_not_rich. pose proof thief_tops_lt_tau.
    assert (j <> p) by (intros Same; rewrite Same in *; lia).
    assert (i = j \/ i = p) as [-> | ->] by lia; lia.
  Qed.

  Lemma loss_with_two_agents : 12 * (X - Kept) * (a - b) <= a * X + R.
  Proof.
    pose proof b_between as Hb. pose proof thief_tops_lt_tau.
    assert (One : r = 1) by (unfold r, count; now rewrite sum_over_both, thief_not_rich, p_rich).
    assert (KeptEq : Kept = tau) by (rewrite Kept_eq, sum_over_both, thief_not_rich, p_rich; lia).
    assert (Rest : rest_of j = R) by (rewrite <- sum_rest_of, sum_over_both, (rest_of_rich p p_rich); lia).
    assert (Stolen : stolen_by j = X - Kept) by (rewrite <- sum_stolen_by, sum_over_both, victim_steals_nothing; lia).
    assert (Fit : X * (a - b) <= R).
    { pose proof piles_fit as Fit. rewrite One in Fit. pose proof thief_total.
      assert (0 <= b * Y) by (apply Z.mul_nonneg_nonneg; [lia|apply count_nonneg]). lia. }
    assert (Items : rest_of j = 0 \/ b <= rest_of j <= a \/ 2 * b <= rest_of j).
    { apply ternary_sum_cases; [exact Hb|]. intros g Hg. pose proof (ternary j g thief_lt Hg). split_ifs; lia. }
    destruct (small_if_poor j (proj2 thief_poor)) as (Nonneg & _ & Small). rewrite Rest, Stolen, KeptEq in *.
    assert (0 < X * (a - b)) by (apply Z.mul_pos_pos; lia).
    destruct (Z.eq_dec (X - tau) 0) as [->|Some]; [assert (0 <= a * X) by nonneg; lia|].
    enough (12 * (X - tau) * (a - b) <= X * b + 2 * X * (a - b)) by lia.
    apply (twelve_losses_le_optimum b (a - b) X (X - tau) R); lia.
  Qed.
End TwoAgents.

Theorem stable_within_twelve_elevenths {I : instance} {O : outcome} other :
  n = 2%nat -> allocation n m other -> 11 * welfare m v other <= 12 * welfare m v owner.
Proof.
  intros Two Other. pose proof b_between as Hb. destruct (bounded_search n victim) as [Some|None].
  - destruct (first_thief_exists Some) as [J]. destruct tau_attained as (p & Hp & Victim & Tops).
    assert (Rich : rich p = true) by (unfold rich; now rewrite Victim).
    pose proof (loss_with_two_agents p Two Hp Rich Tops).
    pose proof welfare_lower. pose proof (welfare_loss other Other). lia.
  - pose proof (optimal_without_victims other None Other). enough (0 <= welfare m v owner) by lia.
    apply sum_nonneg. intros g Hg. pose proof (ternary _ g (owner_lt g Hg) Hg). lia.
Qed.
