(** The upper bound. The integer inequalities of the counting are divided through to give the paper's rational
    quantities, and handed to FourCases.v. *)
Require Import ZArith QArith Lia Lqa.
From PriceOfEF1 Require Import Definitions Sums.
From PriceOfEF1.Many Require Import Stable Existence Piles Levels CloseValues Rooms FourCases.
Local Coercion inject_Z : Z >-> Q.
Open Scope Q_scope.

(** * From integers to rationals *)

Lemma le_in_Q (x y : Z) : (x <= y)%Z -> x <= y.
Proof. now rewrite Zle_Qle. Qed.

Lemma lt_in_Q (x y : Z) : (x < y)%Z -> x < y.
Proof. now rewrite Zlt_Qlt. Qed.

(** Dividing an inequality by c, and multiplying one by c. *)
Lemma divided (c : Q) (x y : Z) (x' y' : Q) : (x <= y)%Z -> 0 < c -> y - x == c * (y' - x') -> x' <= y'.
Proof. intros Less%le_in_Q Pos Same. apply (Qmult_le_l _ _ c Pos). lra. Qed.

Lemma multiplied (c x y : Q) (x' y' : Z) : x <= y -> 0 < c -> y' - x' == c * (y - x) -> (x' <= y')%Z.
Proof. intros Less Pos Same. rewrite Zle_Qle. apply (Qmult_le_l _ _ c Pos) in Less. lra. Qed.

Lemma quotient_pos x y : 0 < x -> 0 < y -> 0 < x / y.
Proof. intros Hx Hy. apply Qlt_shift_div_l; lra. Qed.

Ltac positive :=
  repeat match goal with |- 0 < _ * _ => apply Qmult_lt_0_compat | |- 0 < _ / _ => apply quotient_pos end; lra.

Ltac to_Q :=
  unfold Z.sub; rewrite ?Z.pow_2_r; repeat (rewrite inject_Z_plus || rewrite inject_Z_mult || rewrite inject_Z_opp);
  change (inject_Z 0) with 0; change (inject_Z 1) with 1; change (inject_Z 2) with 2; change (inject_Z 3) with 3.

(** The start of section 6: the numbers s, alpha and beta. *)
Lemma window_exists (agents k : Z) : (4 <= agents)%Z -> (1 <= k)%Z -> (k * (k - 1) <= agents <= k * (k + 1))%Z ->
  exists (s : Z) alpha beta, (2 <= s)%Z /\ (s <= alpha /\ alpha <= beta /\ beta <= s + 1) /\
    alpha * beta == agents /\ alpha + beta == k + agents / k.
Proof.
  intros Four Hk [Low High]. assert (Pos : 0 < k) by (apply (lt_in_Q 0); lia).
  destruct (Z.le_gt_cases (k * k) agents) as [Square|Square].
  - exists k, k, (agents / k). repeat split; [nia|lra| | |field; lra].
    + apply (divided k _ _ _ _ Square Pos). to_Q. field. lra.
    + apply (divided k _ _ _ _ High Pos). to_Q. field. lra.
  - exists (k - 1)%Z, (agents / k), k. repeat split; [nia| | |to_Q; lra|field; lra|ring].
    + apply (divided k _ _ _ _ Low Pos). to_Q. field. lra.
    + apply (divided k _ _ _ _ (Z.lt_le_incl _ _ Square) Pos). to_Q. field. lra.
Qed.

Section SomethingStolen.
  Context {I : instance} {O : outcome} {J : first_thief}.
  Local Notation agents := (Z.of_nat n).

  Variables (s : Z) (alpha beta : Q).
  Hypothesis s_large : (2 <= s)%Z.
  Hypothesis window : s <= alpha /\ alpha <= beta /\ beta <= s + 1.
  Hypothesis product : alpha * beta == agents.

  Definition theta : Q := Kept / X.
  Definition mu : Q := N / D.
  Definition z : Q := a * X / T.
  Definition h : Q := R / T.
  Definition U : Q := tau / mu.
  (** What G and the P items add to the surplus in (5). *)
  Definition G_share : Q := theta * G / (N * N).
  Definition P_share : Q := b * P / T.

  Let a_pos : 0 < a. Proof. apply (lt_in_Q 0). pose proof b_between. lia. Qed.
  Let b_pos : 0 < b. Proof. apply (lt_in_Q 0), b_between. Qed.
  Let T_pos' : 0 < T. Proof. apply (lt_in_Q 0), T_pos. Qed.
  Let X_pos' : 0 < X. Proof. apply (lt_in_Q 0), X_pos. Qed.
  Let Kept_pos : 0 < Kept. Proof. apply (lt_in_Q 0). pose proof r_pos. pose proof r_le_Kept. lia. Qed.

  Lemma R_nonneg : (0 <= R)%Z.
  Proof. pose proof b_between. apply Z.add_nonneg_nonneg; apply Z.mul_nonneg_nonneg; try apply count_nonneg; lia. Qed.

  Lemma s_two_or_more : s == 2 \/ 3 <= s.
  Proof. destruct (Z.eq_dec s 2) as [->|]; [now left|right]. apply (le_in_Q 3). lia. Qed.

  Ltac same := rewrite ?product; unfold G_share, P_share, U, theta, mu, z, h, N, D, R; to_Q; field; lra.

  (** The goal is the integer inequality H divided by c. *)
  Ltac divide H c := apply (divided c _ _ _ _ H); [positive|same].

  (** Section 6.1: rho is at most 2, and E >= 0. *)
  Lemma close_values_pay : (a <= 2 * b)%Z -> surplus_pays alpha beta theta ((a * X + R) / (b * X + R)).
  Proof.
    intros Close. pose proof b_between. pose proof X_pos. pose proof R_nonneg.
    assert (0 <= R) by apply (le_in_Q 0), R_nonneg. assert (Pos : 0 < b * X + R) by nra.
    assert (Divide : forall c x y x' y', (x <= y)%Z -> 0 < c -> y - x == c * (b * X + R) * (y' - x') -> x' <= y').
    { intros c x y x' y' Less Hc. apply divided; [exact Less|positive]. }
    apply (outside_window s _ _ _ _ window).
    - apply (Divide X _ _ _ _ weighted_count X_pos'). rewrite product. unfold theta. to_Q. field. lra.
    - apply (Divide 1 (b * X)%Z (a * X)%Z); [nia|lra|to_Q; field; lra].
    - left. apply Qle_trans with 2; [|pose proof s_two_or_more; lra].
      apply (Divide 1 (a * X)%Z (2 * b * X + R)%Z); [nia|lra|to_Q; field; lra].
  Qed.

  (** From here a >= 2b, and rho = z + h. *)
  Section FarValues.
    Hypothesis Far : (2 * b <= a)%Z.
    Local Notation E := (alpha * beta * theta - (z + h)).

    (** (5). *)
    Lemma surplus_lower : U * (r - z) + G_share + P_share <= E.
    Proof. divide (rooms_and_weights Far) (X * Kept * T * T). Qed.

    Lemma P_share_nonneg : 0 <= P_share.
    Proof. assert (HP : (0 <= P)%Z) by apply count_nonneg. divide HP (T / b). Qed.

    Lemma z_le_r : z <= r.
    Proof. divide piles_fit T. Qed.

    Lemma U_nonneg : 0 <= U.
    Proof. assert (Tau : (0 <= tau)%Z) by (pose proof thief_tops_lt_tau; lia). divide Tau (T * Kept / (a * X)). Qed.

    (** Lemma 7(a). *)
    Lemma surplus_from_thief : U * (r - z) + theta * ((1 - U) * (1 - U)) <= E.
    Proof.
      assert (theta * ((1 - U) * (1 - U)) <= G_share) by divide (G_ge_thief_room Far) (X * Kept * T * T).
      pose proof surplus_lower. pose proof P_share_nonneg. lra.
    Qed.

    (** The comparison of mu with 2, in integers. *)
    Lemma mu_in_Z : (2 <= mu -> (2 * D <= N)%Z) /\ (mu < 2 -> (N < 2 * D)%Z).
    Proof.
      split; intros Hmu; [apply (multiplied (a * X) _ _ _ _ Hmu); [positive|same]|].
      apply Z.nle_gt. intros Large. assert (2 <= mu) by divide Large (a * X). lra.
    Qed.

    (** Lemma 7(b). *)
    Lemma surplus_from_prized x : 2 <= mu -> x <= h -> 2 * theta * x - x * x <= 2 * theta * E.
    Proof.
      intros Large%mu_in_Z Hx. pose proof (G_ge_prized Far Large) as Prize. cbv zeta in Prize.
      set (K := Z.min (D * Prized) N) in *. set (K' := theta * K / N).
      assert (Range : (0 <= K <= N)%Z).
      { pose proof D_pos. assert (0 <= Prized)%Z by apply count_nonneg. unfold K. nia. }
      assert (Slope : 2 * theta * x - x * x <= 2 * theta * K' - K' * K' + 2 * theta * P_share).
      { apply slope_at_most_one; unfold K'.
        - split; [divide (proj1 Range) (X * T)|divide (proj2 Range) (X * T)].
        - exact P_share_nonneg.
        - unfold K. destruct (Z.min_dec (D * Prized) N) as [-> | ->]; [right|left; same].
          apply (Qle_trans _ _ _ Hx), Qle_lteq. right. same. }
      assert (2 * theta * K' - K' * K' <= 2 * theta * G_share) by (unfold K'; divide Prize (X * T * X * T)).
      assert (0 <= U * (r - z)) by (apply product_nonneg; [apply U_nonneg|pose proof z_le_r; lra]).
      assert (0 <= theta * (E - G_share - P_share)).
      { apply product_nonneg; [apply Qlt_le_weak; unfold theta; positive|pose proof surplus_lower; lra]. }
      lra.
    Qed.

    (** Lemma 7(c). *)
    Lemma surplus_from_low_levels : mu < 2 -> (mu - 1) * (z * (2 - mu) + 2 * h) <= 2 * E.
    Proof.
      intros Count%mu_in_Z%(count_low_levels Far).
      assert (Weaker : (3 * a * X - N + 2 * R <= 2 * a * agents)%Z) by (pose proof piles_fit; lia).
      divide Weaker (a * X / Kept).
    Qed.

    (** Case 3 (every rich agent has one top item) and the start of case 4 (one has more). *)
    Lemma whole_numbers : mu < 2 -> (z + h) * (s + 1) <= alpha * beta \/ 1 <= s * theta \/ 1 <= z * (mu - 1).
    Proof.
      intros Count%mu_in_Z%(count_low_levels Far). pose proof r_le_Kept. pose proof piles_fit. pose proof T_pos.
      destruct (Z.eq_dec Kept r) as [Single|More].
      - destruct (Z.le_gt_cases (a * (s + 1)) T) as [Long|Short%piles_fit_integer].
        + left. assert (Total : (a * X + R <= a * agents)%Z) by (unfold N in Count; rewrite Single in Count; lia).
          assert (Bound : ((a * X + R) * (s + 1) <= agents * T)%Z) by (clear - Total Long s_large; nia).
          divide Bound T.
        + right. left. rewrite <- Single in Short. divide Short X.
      - right. right. assert (Bound : (a * X + T <= T * Kept)%Z) by nia. divide Bound T.
    Qed.

    (** (star) for a >= 2b, by the four cases. *)
    Lemma far_values_pay : surplus_pays alpha beta theta (z + h).
    Proof.
      pose proof surplus_from_thief as C1. pose proof z_le_r. pose proof U_nonneg as HU.
      assert (0 < z) by (unfold z; positive).
      assert (HE : 0 <= E).
      { assert (0 <= U * (r - z)) by (apply product_nonneg; lra).
        assert (0 <= theta * ((1 - U) * (1 - U))); [|lra].
        apply product_nonneg; [apply Qlt_le_weak; unfold theta; positive|apply square_nonneg]. }
      apply (four_cases s _ _ _ _ s_two_or_more window HE r z h mu U);
        auto using surplus_from_prized, surplus_from_low_levels, whole_numbers; try reflexivity.
      - assert (Total : (T <= a * X + R)%Z); [|divide Total T].
        pose proof thief_total. pose proof b_between. pose proof X_pos. assert (0 <= Y)%Z by apply count_nonneg. nia.
      - destruct (Z.le_gt_cases r s) as [Few|Many%Z.le_succ_l]; [left; now apply le_in_Q|right].
        unfold Z.succ in Many. divide Many 1.
      - divide R_nonneg T.
    Qed.
  End FarValues.

  Variable k : Z.
  Hypothesis k_pos : (1 <= k)%Z.
  Hypothesis sum_of_window : alpha + beta == k + agents / k.

  (** (star) bounds the ratio that (2) gives. The paper's B is B' here. *)
  Lemma paid_surplus_suffices (B' : Z) rho : (0 < B' <= b * X + R)%Z -> rho == (a * X + R) / B' ->
    surplus_pays alpha beta theta rho ->
    ((k * k + agents - k) * (a * X + R) <= agents * k * ((a - b) * Kept + b * X + R))%Z.
  Proof.
    intros [Pos%(lt_in_Q 0) Below] Rho Pays. change (0 < B') in Pos.
    assert (Hk : 0 < k) by (apply (lt_in_Q 0); lia).
    assert (Ratio : (alpha + beta - 1) * rho <= alpha * beta * (theta * rho + 1 - theta))
      by (unfold surplus_pays in Pays; lra).
    rewrite sum_of_window, product, Rho in Ratio.
    assert (X * ((k * k + agents - k) * (a * X + R)) <= agents * k * (Kept * (a * X + R) + (X - Kept) * B'))%Z.
    { apply (multiplied (X * k * B') _ _ _ _ Ratio); [positive|same]. }
    assert (0 <= agents * k * ((X - Kept) * (b * X + R - B')))%Z by (pose proof Kept_le_X; nonneg).
    apply (Z.mul_le_mono_pos_l _ _ X X_pos). lia.
  Qed.

  (** The bound for the piles and R alone. *)
  Lemma piles_ratio : ((k * k + agents - k) * (a * X + R) <= agents * k * ((a - b) * Kept + b * X + R))%Z.
  Proof.
    assert (Total : (0 < T <= b * X + R)%Z).
    { pose proof T_pos. pose proof thief_total. pose proof b_between. assert (0 <= Y)%Z by apply count_nonneg. nia. }
    destruct (Z.le_ge_cases a (2 * b)) as [Close%close_values_pay|Far%far_values_pay].
    - revert Close. apply (paid_surplus_suffices (b * X + R)); [lia|]. now to_Q.
    - revert Far. apply (paid_surplus_suffices T _ Total). same.
  Qed.
End SomethingStolen.

Open Scope Z_scope.

(** Every stable allocation is within the factor nk/(k^2 + n - k) of every allocation. *)
Theorem stable_welfare {I : instance} (fair other : nat -> nat) (k : Z) : let agents := Z.of_nat n in
  4 <= agents -> 1 <= k -> k * (k - 1) <= agents <= k * (k + 1) -> stable fair -> allocation n m other ->
  (k * k + agents - k) * welfare m v other <= agents * k * welfare m v fair.
Proof.
  intros agents Four Hk Window Stable Other. set (O := {| owner := fair; is_stable := Stable |}).
  change fair with owner. assert (Factor : 0 <= k * k + agents - k <= agents * k) by nia.
  destruct (bounded_search n victim) as [[J]%first_thief_exists|None].
  - destruct (window_exists agents k Four Hk Window) as (s & alpha & beta & Hs & Between & Product & Sum).
    pose proof (piles_ratio s alpha beta Hs Between Product k Hk Sum) as Piles. fold agents in Piles.
    (* What lies outside the piles, beyond R, only helps. *)
    pose proof (Z.mul_le_mono_nonneg_l _ _ _ (proj1 Factor) (welfare_loss other Other)).
    pose proof (Z.mul_le_mono_nonneg_l _ _ (agents * k - (k * k + agents - k)) ltac:(lia) welfare_lower). lia.
  - pose proof (optimal_without_victims other None Other). enough (0 <= welfare m v owner) by nia.
    apply sum_nonneg. intros g Hg. pose proof b_between. pose proof (ternary _ g (owner_lt g Hg) Hg). lia.
Qed.

(** The upper bound, as Definitions.v states it. *)
Theorem upper_bound (n : nat) (k : Z) : let agents := Z.of_nat n in
  4 <= agents -> 1 <= k -> k * (k - 1) <= agents <= k * (k + 1) -> price_at_most n (agents * k) (k * k + agents - k).
Proof.
  intros agents Four Hk Window m v (a & b & T & Hb & HT & Values).
  set (I := Build_instance n m v a b T Hb HT
              (fun i Hi => proj1 (Values i Hi)) (fun i g Hi => proj2 (Values i Hi) g)).
  destruct (@stable_exists I) as [fair Stable]; [simpl; lia|].
  exists fair. split; [exact (stable_allocation _ Stable)|split; [exact (stable_is_EF1 _ Stable)|]].
  intros other. exact (@stable_welfare I fair other k Four Hk Window Stable).
Qed.
