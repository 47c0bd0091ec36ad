(** Close values (section 6.1): the surplus is not negative. That holds for all a and b, and is used when a <= 2b. *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable Many.Piles Many.Levels.
Open Scope Z_scope.

Section CloseValues.
  Context {I : instance} {O : outcome} {J : first_thief}.
  Local Notation agents := (Z.of_nat n).

  (** M is at most max(tau + 1, a (t_j + 1)). *)
  Lemma total_upper : T <= agents * Z.max (b * (tau + 1)) (a * (t j + 1)).
  Proof.
    rewrite <- (normalised j thief_lt), <- (sum_by_owner n m owner _ owner_lt), <- sum_const.
    apply sum_le. intros l Hl. fold (bundle_value m v owner j l).
    pose proof b_between as Hb. pose proof thief_tops_lt_tau. apply Z.max_le_iff.
    destruct (bundle_value_cases owner is_stable j l thief_lt Hl) as [|(g & Hg & <- & Cases)]; [left; nia|].
    destruct Cases as [(Kind & Value & Bound)|[(Kind & Value & Bound)|[(Kind & Value & Bound)|(Kind & Value & Bound)]]].
    - apply (thief_prizes g Hg) in Value. lia.
    - apply (thief_likes_frozen g Hg) in Kind; [|lia]. rewrite (utility_eq _ _ Hl) in Kind. lia.
    - apply (thief_prizes g Hg) in Value as (_ & ? & _). right. nia.
    - apply (thief_likes_frozen g Hg) in Kind; [|lia]. left. nia.
  Qed.

  (** The weights of this section: levels below tau count as tau. *)
  Definition capped (k : Z) : Z := tangent (Z.max tau k).

  Lemma capped_falling : falling capped.
  Proof. split; intros; apply tangent_falling. lia. Qed.

  (** Level k weighs at most mu^2/k, and at most mu^2/tau. *)
  Lemma capped_upper k k' : k' <= Z.max tau k -> capped k * k' <= N * N.
  Proof.
    intros Less. eapply Z.le_trans; [|apply (tangent_upper (Z.max tau k))].
    apply Z.mul_le_mono_nonneg_l; [apply capped_falling|exact Less].
  Qed.

  (** Y_l. *)
  Definition unliked (l : nat) : Z :=
    sum m (fun g => if (owner g =? l)%nat then if piled g && (v j g =? 0) then 1 else 0 else 0).

  Lemma unliked_nonneg l : 0 <= unliked l.
  Proof. apply sum_nonneg. intros. split_ifs; lia. Qed.

  (** The total weight is at least mu (X + R/a). *)
  Lemma total_weight_lower : N * X * (a * X + R) <= sum n (load capped).
  Proof.
    pose proof b_between. pose proof X_pos. pose proof D_pos. pose proof N_pos.
    assert (Total : 2 * D * N * X - D * D * Levels + capped tau * (Prized + P) <= sum n (load capped)).
    { apply (total_load_lower_flat _ capped_falling). intros k Hk. unfold capped.
      rewrite Z.max_r by exact Hk. apply tangent_lower. }
    unfold capped at 1 in Total. rewrite Z.max_id in Total.
    assert (0 <= Prized /\ 0 <= P) as [] by (split; apply count_nonneg).
    assert (D * X * (a * Levels) <= D * X * N) by (apply Z.mul_le_mono_nonneg_l; [nonneg|apply Levels_le_N]).
    assert (D * N * (Prized + P) <= tangent tau * (Prized + P))
      by (apply Z.mul_le_mono_nonneg_r; [lia|apply tangent_tau]).
    assert (0 <= N * X * ((a - b) * P)) by nonneg.
    unfold R, D in *. lia.
  Qed.

  (** Lemma 5, the start: in a bundle with more than tau items, j likes no plain item. *)
  Lemma large_bundle_unliked l : (l < n)%nat -> tau < t l + y l -> y l <= unliked l.
  Proof.
    intros Hl Large. unfold y, unliked. termwise g Hg. destruct (levelled l g) eqn:Levelled; [|split_ifs; lia].
    unfold levelled, has_level in Levelled. assert (owner g = l) as <- by lia.
    assert (~ 0 < v j g).
    { intros Liked. pose proof (y_bounds (owner g)). enough (t (owner g) + plains owner (owner g) <= tau) by lia.
      apply (small_bundle _ _ _ Hl), (thief_likes_frozen g Hg Liked). lia. }
    pose proof (item_kinds g Hg). split_ifs; lia.
  Qed.

  (** Lemma 5, the end: if tau < sigma < M, then the top items weigh at most mu^2 sigma/M. *)
  Lemma few_tops_weigh_little k sigma : 0 <= k -> a * k < b * sigma -> tau < sigma -> agents * b * sigma < T ->
    T * (capped k * k) <= agents * b * sigma * (N * N).
  Proof.
    intros Hk Few Above Below. pose proof b_between as Hb. pose proof thief_tops_lt_tau as Hj.
    assert (Total : T <= agents * (a * (t j + 1))).
    { pose proof total_upper as Total. destruct (Z.max_spec (b * (tau + 1)) (a * (t j + 1))) as [[_ E]|[_ E]];
        rewrite E in Total; [exact Total|].
      assert (agents * b * (tau + 1) <= agents * b * sigma) by (apply Z.mul_le_mono_nonneg_l; nia). lia. }
    assert (b * sigma < a * (t j + 1)) by (apply (Z.mul_lt_mono_pos_l agents); [pose proof thief_lt|]; lia).
    assert (a * k <= b * sigma) by lia.
    assert (Level : k <= t j) by nia.
    assert (Product : T * k <= agents * b * sigma * tau).
    { transitivity (agents * (a * (t j + 1)) * k); [now apply Z.mul_le_mono_nonneg_r|].
      enough (agents * (a * k * (t j + 1)) <= agents * (b * sigma * tau)) by lia.
      apply Z.mul_le_mono_nonneg_l, Z.mul_le_mono_nonneg; nia. }
    transitivity (agents * b * sigma * (capped k * tau)).
    - apply (Z.mul_le_mono_nonneg_l _ _ (capped k)) in Product; [lia|apply capped_falling].
    - apply Z.mul_le_mono_nonneg_l; [nonneg|apply capped_upper; lia].
  Qed.

  (** Lemma 5. *)
  Lemma bundle_weight_upper l : (l < n)%nat -> T * load capped l <= N * N * (T + agents * b * unliked l).
  Proof.
    intros Hl. pose proof b_between as Hb. pose proof T_pos as HT. pose proof (Z.square_nonneg N) as HN.
    pose proof (tops_nonneg owner l) as Ht. pose proof (y_bounds l) as Hy.
    assert (Scale : 0 <= agents * b) by nia.
    assert (Light : load capped l <= N * N -> T * load capped l <= N * N * (T + agents * b * unliked l)).
    { intros Light%(Z.mul_le_mono_nonneg_l _ _ T); [|lia].
      pose proof (Z.mul_nonneg_nonneg _ _ HN (Z.mul_nonneg_nonneg _ _ Scale (unliked_nonneg l))). lia. }
    assert (Tops : capped (t l) * t l <= N * N) by (apply capped_upper; lia).
    destruct (Z.le_gt_cases (t l + y l) tau) as [Small|Large].
    { apply Light. pose proof (load_upper_tau _ capped_falling l) as Load.
      replace (capped (t l)) with (capped tau) in Load by (unfold capped; f_equal; lia).
      pose proof (capped_upper tau (t l + y l)). lia. }
    destruct (load_cases _ capped_falling l) as [|(i & Hi & Above & Some & Poor & Load)]; [apply Light; lia|].
    clear Light. set (sigma := t i) in *. pose proof (small_bundle _ _ _ Hl Poor) as Size.
    set (stolen := capped sigma * y l) in *.
    transitivity (T * (capped (t l) * t l + stolen)); [apply Z.mul_le_mono_nonneg_l; lia|].
    transitivity (N * N * (T + agents * b * y l)).
    2: { apply Z.mul_le_mono_nonneg_l, Z.add_le_mono_l, Z.mul_le_mono_nonneg_l, large_bundle_unliked; assumption. }
    assert (Stolen : agents * b * y l * (capped sigma * sigma) <= agents * b * y l * (N * N)).
    { apply Z.mul_le_mono_nonneg_l; [apply Z.mul_nonneg_nonneg|apply capped_upper]; lia. }
    assert (0 <= stolen) by (apply Z.mul_nonneg_nonneg; [apply capped_falling|lia]).
    destruct (Z.le_gt_cases T (agents * b * sigma)) as [High|Low].
    - apply (Z.mul_le_mono_nonneg_l _ _ stolen) in High; [|assumption].
      apply (Z.mul_le_mono_nonneg_l _ _ T) in Tops; unfold stolen in *; lia.
    - assert (T * (capped (t l) * t l) <= agents * b * sigma * (N * N)).
      { apply few_tops_weigh_little; try lia. rewrite (utility_eq _ _ Hl) in Poor. clear - Poor Some Hy Hb. nia. }
      assert ((T - agents * b * sigma) * stolen <= (T - agents * b * sigma) * (N * N)).
      { apply Z.mul_le_mono_nonneg_l; [|apply capped_upper]; lia. }
      unfold stolen in *. lia.
  Qed.

  (** E >= 0, for B = X + R. *)
  Theorem weighted_count : X * (a * X + R) <= agents * Kept * (b * X + R).
  Proof.
    pose proof T_pos as HT.
    assert (Upper : T * sum n (load capped) <= agents * (N * N * T) + N * N * agents * b * Y).
    { unfold Y, count. rewrite <- (sum_by_owner n m owner _ owner_lt), <- sum_const. termwise l Hl.
      pose proof (bundle_weight_upper l Hl) as Bundle. unfold unliked in Bundle. lia. }
    pose proof total_weight_lower as Lower. apply (Z.mul_le_mono_nonneg_l _ _ T) in Lower; [|lia].
    rewrite <- thief_total. apply (Z.mul_le_mono_pos_l _ _ (T * N)); [|unfold N in *; lia].
    exact (Z.mul_pos_pos _ _ HT N_pos).
  Qed.
End CloseValues.
