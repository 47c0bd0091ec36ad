(** Far values (section 6.2): the room left in the bundles when a >= 2b.
    As in Levels.v, mu = N/D, and weights and rooms are multiplied by D^2. *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable Many.Piles Many.Levels.
Open Scope Z_scope.

Section Rooms.
  Context {I : instance} {O : outcome} {J : first_thief}.
  Local Notation agents := (Z.of_nat n).
  Hypothesis Far : 2 * b <= a.

  (** y + 2t <= sigma, by (3). *)
  Lemma tops_count_twice l sigma : (l < n)%nat -> u l < b * (sigma + 1) -> y l + 2 * t l <= sigma.
  Proof.
    intros Hl. rewrite (utility_eq _ _ Hl). pose proof b_between. pose proof (y_bounds l).
    pose proof (tops_nonneg owner l). nia.
  Qed.

  Definition room (l : nat) : Z := N * N - load tangent l.

  (** The computation in Lemma 6. *)
  Lemma room_with_plain_items l sigma : (l < n)%nat -> u l < b * (sigma + 1) -> D * sigma <= 2 * N ->
    load tangent l <= tangent (t l) * t l + tangent sigma * y l ->
    (N - D * sigma + D * t l) ^ 2 <= room l.
  Proof.
    intros Hl Size%(tops_count_twice l _ Hl) Low Load.
    pose proof D_pos. pose proof (y_bounds l). pose proof (tops_nonneg owner l).
    assert (Plain : tangent sigma * y l <= tangent sigma * (sigma - 2 * t l)).
    { apply Z.mul_le_mono_nonneg_l; [apply tangent_falling|lia]. }
    assert (D * t l <= D * sigma) by (apply Z.mul_le_mono_nonneg_l; lia).
    rewrite !tangent_eq in * by lia. unfold room. lia.
  Qed.

  (** Lemma 6. *)
  Lemma room_cases l : (l < n)%nat ->
    N * N - tangent (t l) * t l <= room l \/
    exists i, (i < n)%nat /\ 2 * t l < t i /\ D * t i < 2 * N /\ (N - D * t i + D * t l) ^ 2 <= room l.
  Proof.
    intros Hl. destruct (load_cases _ tangent_falling l) as [|(i & Hi & _ & Some & Poor & Load)]; [unfold room; lia|].
    destruct (Z.le_gt_cases (2 * N) (D * t i)) as [High|Low].
    - left. rewrite (tangent_zero _ High) in Load. unfold room. lia.
    - right. exists i. pose proof (tops_count_twice l _ Hl Poor).
      repeat split; try lia. apply room_with_plain_items; lia.
  Qed.

  (** So no room is negative. *)
  Lemma room_nonneg l : (l < n)%nat -> 0 <= room l.
  Proof.
    intros [|(i & _ & _ & _ & Square)]%room_cases; [pose proof (tangent_upper (t l)); lia|].
    rewrite Z.pow_2_r in Square. eauto using Z.le_trans, Z.square_nonneg.
  Qed.

  (** Lemma 6, for the thief. *)
  Lemma thief_room : (N - D * tau + D * t j) ^ 2 <= sum n room.
  Proof.
    transitivity (room j); [|apply (term_le_sum _ _ _ room_nonneg thief_lt)].
    apply room_with_plain_items; [apply thief_lt|apply thief_poor| |apply load_upper_tau, tangent_falling].
    pose proof tau_le_mu. pose proof D_pos. pose proof thief_tops_lt_tau. nia.
  Qed.

  (** G is the rooms, and the weight of the prized items above mu. *)
  Definition excess : Z := sum m (fun g => if v j g =? a then D * (N - D * level g) else 0).
  Definition G : Z := sum n room + excess.

  (** Prized items have level at most t_j + 1, and j's own have level t_j. *)
  Lemma excess_lower : D * (N - D * (t j + 1)) * Prized + D * D * t j <= excess.
  Proof.
    unfold Prized, excess, tops at 2. termwise g Hg. pose proof (Z.square_nonneg D).
    destruct ((owner g =? j)%nat && (worth g =? a)) eqn:Own.
    - apply andb_prop in Own as [Own%Nat.eqb_eq Top%Z.eqb_eq]. rewrite (level_of_top g Hg Top).
      rewrite Own in *. split_ifs; lia.
    - destruct (Z.eqb_spec (v j g) a) as [[_ Level]%(level_of_prized g Hg)|]; [|lia].
      apply (Z.mul_le_mono_nonneg_l _ _ (D * D)) in Level; lia.
  Qed.

  (** t_j + 1 <= mu, by Lemma 3(a) and (4). *)
  Lemma thief_below_mu : 0 <= N - D * (t j + 1).
  Proof. pose proof tau_le_mu. pose proof D_pos. pose proof thief_tops_lt_tau. nia. Qed.

  (** For Lemma 7(a): keep only j's room. *)
  Lemma G_ge_thief_room : (N - D * tau) ^ 2 <= G.
  Proof.
    pose proof thief_room. pose proof excess_lower. pose proof thief_below_mu. pose proof tau_le_mu.
    pose proof D_pos. pose proof thief_tops_lt_tau. assert (0 <= Prized) by apply count_nonneg.
    assert (0 <= D * (N - D * (t j + 1)) * Prized) by nonneg.
    assert (0 <= D * t j * (2 * (N - D * tau) + D * (t j + 1)))
      by (apply Z.mul_nonneg_nonneg; [nonneg|apply Z.add_nonneg_nonneg; nonneg]).
    unfold G. lia.
  Qed.

  (** (5), before dividing. *)
  Lemma rooms_and_weights : X * N * (a * X + R + b * P) + D * X * tau * (T * r - a * X) + G <= agents * N * N.
  Proof.
    pose proof (total_load_lower _ tangent_falling _ _ (fun k _ => tangent_lower k)) as Total.
    assert (Rooms : sum n room = agents * (N * N) - sum n (load tangent)).
    { unfold room. now rewrite sum_sub, sum_const. }
    assert (D * N * Prized + excess <= sum m (fun g => if v j g =? a then tangent (level g) else 0)).
    { unfold Prized, excess. termwise g Hg. pose proof (tangent_lower (level g)). split_ifs; lia. }
    pose proof X_pos. pose proof D_pos. pose proof N_pos. assert (0 <= P) by apply count_nonneg.
    assert (D * N * P <= tangent tau * P) by (apply Z.mul_le_mono_nonneg_r, tangent_tau; assumption).
    assert (0 <= X * N * ((a - 2 * b) * P)) by nonneg.
    pose proof Levels_upper as Piles. fold N in Piles.
    apply (Z.mul_le_mono_nonneg_l _ _ (D * X)) in Piles; [|apply Z.mul_nonneg_nonneg; lia].
    unfold G, R, D in *. lia.
  Qed.

  (** The end of Lemma 7(b): if mu >= 2 and someone has just one top item, the rooms add up to 1/2. *)
  Lemma single_top_leaves_room l : 2 * D <= N -> (l < n)%nat -> t l = 1 -> D * D <= 2 * sum n room.
  Proof.
    intros Large Hl One. pose proof D_pos as HD.
    assert (Far_from_mu : forall x, D <= x -> x ^ 2 <= room l -> D * D <= 2 * sum n room).
    { intros x Hx Room. pose proof (term_le_sum _ _ _ room_nonneg Hl).
      assert (0 <= D * D <= x * x) by (clear - Hx HD; nia). lia. }
    destruct (room_cases l Hl) as [Room|(i & Hi & More & Low & Room)]; rewrite One in *.
    { rewrite tangent_eq in Room by lia. apply (Far_from_mu (N - D)); lia. }
    destruct (Z.le_gt_cases (D * t i) N); [apply (Far_from_mu (N - D * t i + D)); lia|].
    destruct (room_cases i Hi) as [Room'|(k & _ & More' & Low' & _)].
    - rewrite tangent_eq in Room' by lia. assert (Other : l <> i) by (intros ->; lia).
      pose proof (two_terms_le_sum _ _ _ _ room_nonneg Hl Hi Other).
      pose proof (Z.square_nonneg (2 * (N - D * t i) + D)). lia.
    - apply (Z.mul_lt_mono_pos_l D) in More'; lia.
  Qed.

  (** The claim in Lemma 7(b): G >= K mu - K^2/2 for K = min(H, mu), the paper's kappa. *)
  Lemma G_ge_prized : 2 * D <= N -> let K := Z.min (D * Prized) N in 2 * K * N - K * K <= 2 * G.
  Proof.
    intros Large K. pose proof D_pos as HD. pose proof thief_tops_lt_tau as Hj. pose proof tau_le_mu as Hmu.
    assert (HH : 0 <= Prized) by apply count_nonneg.
    assert (Excess : K * (N - D * (t j + 1)) + D * D * t j <= excess).
    { pose proof excess_lower.
      pose proof (Z.mul_le_mono_nonneg_r _ _ _ thief_below_mu (Z.le_min_l (D * Prized) N)). lia. }
    assert (Room : D * t j * (D * t j) <= sum n room).
    { rewrite <- thief_room, Z.pow_2_r. apply Z.square_le_mono_nonneg; [apply Z.mul_nonneg_nonneg|]; lia. }
    unfold G. destruct (Z.eq_dec (t j) 0) as [None|Some].
    2: { pose proof (Z.square_nonneg (K - D * (t j + 1))).
         assert (0 <= D * D * ((t j - 1) * (t j + 1))) by nonneg. lia. }
    rewrite None in *. destruct (Z.eq_dec Prized 1) as [One|NotOne].
    - destruct (count_witness m (fun g => v j g =? a)) as (g & Hg & Value%Z.eqb_eq); [fold Prized; lia|].
      destruct (thief_prizes g Hg Value) as (Top & Few & _). pose proof (tops_pos owner g Hg Top).
      pose proof (single_top_leaves_room _ Large (owner_lt g Hg)). replace K with D in * by (unfold K; lia). lia.
    - assert (Cases : K = 0 \/ 2 * D <= K) by (clear - HH NotOne Large HD; unfold K; nia).
      assert (0 <= K * (K - 2 * D)) by (clear - Cases HD; nia). lia.
  Qed.

  (** Twice the weights of Lemma 7(c): 2, 1, 0, 0, ... for the levels 1, 2, 3, 4, ... *)
  Definition steps (k : Z) : Z := Z.max 0 (3 - k).

  Lemma steps_falling : falling steps.
  Proof. unfold steps. split; lia. Qed.

  (** With these weights no bundle weighs more than 1. *)
  Lemma steps_load l : (l < n)%nat -> load steps l <= 2.
  Proof.
    intros Hl. assert (Tops : forall k, steps k * k <= 2) by (unfold steps; nia).
    destruct (load_cases _ steps_falling l) as [|(i & _ & _ & Some & Size%(tops_count_twice l _ Hl) & Load)];
      [specialize (Tops (t l)); lia|].
    pose proof (tops_nonneg owner l). destruct (Z.eq_dec (t l) 0) as [None|].
    - rewrite None in *. specialize (Tops (t i)). pose proof (proj1 steps_falling (t i)). nia.
    - replace (steps (t i)) with 0 in Load by (unfold steps; lia). specialize (Tops (t l)). lia.
  Qed.

  (** Lemma 7(c): if mu < 2, then n >= (sum of x_l (3 - t_l))/2 + R/a. Here the sum of x_l t_l is bounded already. *)
  Lemma count_low_levels : N < 2 * D -> 3 * a * X - N + (T * r - a * X) + 2 * R <= 2 * a * agents.
  Proof.
    intros Small. pose proof b_between as Hb.
    assert (Tau : tau = 1) by (pose proof tau_le_mu; pose proof D_pos; pose proof thief_tops_lt_tau; nia).
    assert (Total : 3 * X - 1 * Levels + steps tau * (Prized + P) <= agents * 2).
    { rewrite <- sum_const, <- (sum_le _ _ _ steps_load).
      apply (total_load_lower_flat _ steps_falling). unfold steps. lia. }
    pose proof Levels_upper as Piles. rewrite Tau in *. change (steps 1) with 2 in Total.
    apply (Z.mul_le_mono_nonneg_l _ _ a) in Total; [|lia].
    assert (0 <= (a - b) * P) by (apply Z.mul_nonneg_nonneg; [lia|apply count_nonneg]).
    unfold R, N. lia.
  Qed.
End Rooms.
