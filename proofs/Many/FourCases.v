(** The end of section 6.2: the surplus E = n theta - rho pays for a fractional rho.
    This file is arithmetic on rationals alone. The number of agents is alpha * beta. *)
Require Import QArith Lqa.
Open Scope Q_scope.

Lemma square_nonneg x : 0 <= x * x.
Proof. nra. Qed.

Lemma product_nonneg x y : 0 <= x -> 0 <= y -> 0 <= x * y.
Proof. apply Qmult_le_0_compat. Qed.

Section FourCases.
  Variables s alpha beta theta rho : Q.
  Let E := alpha * beta * theta - rho.

  (** The target (star) of section 6. *)
  Definition surplus_pays : Prop := (rho - alpha) * (beta - rho) <= E * (rho - 1).

  Hypothesis s_large : s == 2 \/ 3 <= s.
  Hypothesis window : s <= alpha /\ alpha <= beta /\ beta <= s + 1.
  Hypothesis E_nonneg : 0 <= E.

  (** It holds at once unless rho is strictly between alpha and beta. *)
  Lemma outside_window : 1 <= rho -> rho <= alpha \/ beta <= rho -> surplus_pays.
  Proof.
    intros Hrho Outside. unfold surplus_pays. pose proof (product_nonneg E (rho - 1)).
    pose proof (product_nonneg (alpha - rho) (beta - rho)). pose proof (product_nonneg (rho - alpha) (rho - beta)).
    destruct Outside; nra.
  Qed.

  Section Inside.
    Hypothesis inside : alpha < rho < beta.
    Let e := rho - alpha.
    Let c := beta - rho.

    (** This is enough, as ec <= e(1 - e). *)
    Lemma enough_for_e : e * (1 - e) <= E * (rho - 1) -> surplus_pays.
    Proof.
      assert (0 <= e * (1 - e - c)) by (apply product_nonneg; unfold e, c; lra).
      unfold surplus_pays, e, c in *. lra.
    Qed.

    (** theta >= 1/(s + 1). *)
    Lemma theta_lower : 0 < theta /\ 1 <= theta * (s + 1).
    Proof.
      assert (2 <= alpha) by lra.
      assert (1 <= beta * theta) by (apply (Qmult_le_l _ _ alpha); unfold E in E_nonneg; lra).
      assert (0 < theta) by (clear E_nonneg; nra).
      assert (0 <= theta * (s + 1 - beta)) by (apply product_nonneg; lra). lra.
    Qed.

    (** Case 1: r >= s + 1, so r - z >= c. *)
    Lemma many_rich U short : 0 <= U -> c <= short -> U * short + theta * ((1 - U) * (1 - U)) <= E -> surplus_pays.
    Proof.
      intros HU Short C1. destruct theta_lower as [Pos Theta].
      assert (Third : 1 # 4 <= theta * (rho - 1)).
      { assert (0 <= theta * (3 * (rho - 1) - (s + 1))) by (apply product_nonneg; lra). lra. }
      assert (0 <= (E - U * short - theta * ((1 - U) * (1 - U))) * (rho - 1)) by (apply product_nonneg; lra).
      assert (0 <= U * (short - c)) by (apply product_nonneg; lra).
      assert (0 <= U * short * (rho - 2)) by (repeat apply product_nonneg; unfold c in Short; lra).
      assert (0 <= (theta * (rho - 1) - (1 # 4)) * ((1 - U) * (1 - U)))
        by (apply product_nonneg; [lra|apply square_nonneg]).
      assert (0 <= c * (1 - e - c)) by (apply product_nonneg; unfold e, c; lra).
      pose proof (square_nonneg (1 - U - 2 * c)). unfold surplus_pays, e, c in *. lra.
    Qed.

    (** Case 2 with e <= theta. *)
    Lemma high_mu_small_e : e <= theta -> 2 * theta * e - e * e <= 2 * theta * E -> surplus_pays.
    Proof.
      intros Small LemmaD. destruct theta_lower as [Pos Theta]. assert (He : 0 < e < 1) by (unfold e; lra).
      assert (Key : 2 * theta * (1 - e) <= (2 * theta - e) * (rho - 1)).
      { destruct s_large as [Two|Three].
        - rewrite Two in Theta.
          assert (0 <= (2 * theta - e) * (alpha - 2)) by (apply product_nonneg; lra).
          assert (0 <= e * (4 * theta - 1 - e)) by (apply product_nonneg; lra). unfold e in *. lra.
        - assert (0 <= (2 * theta - e) * (rho - 3)) by (apply product_nonneg; lra).
          assert (0 <= theta * e) by (apply product_nonneg; lra). lra. }
      apply enough_for_e, (Qmult_le_l _ _ (2 * theta)); [lra|].
      apply (Qmult_le_l _ _ e) in Key; [|lra]. apply (Qmult_le_r _ _ (rho - 1)) in LemmaD; lra.
    Qed.

    (** Case 2 with e > theta. *)
    Lemma high_mu_large_e : theta < e -> theta <= 2 * E -> surplus_pays.
    Proof.
      intros Large LemmaD. destruct theta_lower as [Pos Theta].
      assert (Half : 1 <= 2 * theta * (rho - 1)).
      { destruct s_large as [Two|Three].
        - rewrite Two in Theta. apply (Qmult_le_l _ _ (3 * alpha)); [lra|]. unfold e in Large.
          assert (0 <= alpha * theta * (3 - beta)) by (repeat apply product_nonneg; lra).
          assert (0 <= (3 * alpha * theta - rho) * (rho - 1)) by (apply product_nonneg; unfold E in E_nonneg; lra).
          assert (0 <= (rho - (7 # 3)) * (2 * rho - (1 # 3))) by (apply product_nonneg; lra). lra.
        - assert (0 <= theta * (2 * (rho - 1) - (s + 1))) by (apply product_nonneg; lra). lra. }
      apply enough_for_e. apply (Qmult_le_r _ _ (rho - 1)) in LemmaD; [|lra].
      pose proof (square_nonneg (2 * e - 1)). lra.
    Qed.

    (** Case 3: theta >= 1/s. *)
    Lemma single_tops : 1 <= s * theta -> surplus_pays.
    Proof.
      intros Theta. destruct theta_lower as [Pos _].
      assert (0 <= (alpha - s) * theta) by (apply product_nonneg; lra).
      assert (0 <= beta * (alpha * theta - 1)) by (apply product_nonneg; lra).
      assert (0 <= (E - c) * (rho - 1)) by (apply product_nonneg; unfold E, c; lra).
      assert (0 <= c * (alpha - 1)) by (apply product_nonneg; unfold c; lra).
      unfold surplus_pays, c in *. lra.
    Qed.

    (** Case 4. *)
    Lemma low_mu z h mu : rho == z + h -> 0 < z <= alpha -> mu < 2 -> 1 <= z * (mu - 1) ->
      (mu - 1) * (z * (2 - mu) + 2 * h) <= 2 * E -> surplus_pays.
    Proof.
      intros Rho Hz Low Extra E1. assert (He : 0 < e <= h) by (unfold e; lra).
      assert (Above : 1 < mu) by (clear - Hz Extra; nra).
      assert (0 <= E * (rho - 2)) by (apply product_nonneg; lra).
      apply enough_for_e. enough (e * (1 - e) <= E) by lra.
      destruct (Qlt_le_dec (3 # 2) mu).
      - assert (0 <= (2 - mu) * (alpha - 2)) by (apply product_nonneg; lra).
        assert (0 <= mu * (alpha - z)) by (apply product_nonneg; lra).
        assert (0 <= (mu - 1) * (z * (2 - mu) + 2 * h - 2 * (2 - mu + e))) by (apply product_nonneg; unfold e; lra).
        assert (0 <= (2 - mu) * (2 * mu - 3)) by (apply product_nonneg; lra).
        pose proof (square_nonneg (2 - mu - e)). pose proof (square_nonneg (2 - mu)). pose proof (square_nonneg e). lra.
      - assert (0 <= (z * (mu - 1) - 1) * (2 - mu)) by (apply product_nonneg; lra).
        assert (0 <= (mu - 1) * h) by (apply product_nonneg; lra).
        pose proof (square_nonneg (2 * e - 1)). lra.
    Qed.
  End Inside.

  (** The four cases leave nothing out. *)
  Theorem four_cases r z h mu U :
    1 <= rho -> rho == z + h -> 0 < z <= r -> r <= s \/ s + 1 <= r -> 0 <= h -> 0 <= U ->
    (* Lemma 7(a). *)
    U * (r - z) + theta * ((1 - U) * (1 - U)) <= E ->
    (* Lemma 7(b). *)
    (2 <= mu -> forall x, x <= h -> x <= theta -> 2 * theta * x - x * x <= 2 * theta * E) ->
    (* Lemma 7(c). *)
    (mu < 2 -> (mu - 1) * (z * (2 - mu) + 2 * h) <= 2 * E) ->
    (* What whole numbers give in cases 3 and 4. *)
    (mu < 2 -> rho * (s + 1) <= alpha * beta \/ 1 <= s * theta \/ 1 <= z * (mu - 1)) ->
    surplus_pays.
  Proof.
    intros Hrho Rho Hz Whole Hh HU C1 LemmaD E1 Integers.
    destruct (Qlt_le_dec alpha rho); [|apply outside_window; auto].
    destruct (Qlt_le_dec rho beta); [|apply outside_window; auto].
    assert (Inside : alpha < rho < beta) by auto.
    destruct Whole as [Few|Many]; [|apply (many_rich Inside U (r - z)); lra].
    destruct (Qlt_le_dec mu 2) as [Low|High].
    - destruct (Integers Low) as [Below|[Single|Extra]].
      + assert (0 <= rho * (s + 1 - beta)) by (apply product_nonneg; lra).
        assert (0 < (rho - alpha) * beta) by (apply Qmult_lt_0_compat; lra). lra.
      + exact (single_tops Inside Single).
      + apply (low_mu Inside z h mu); auto. lra.
    - destruct (Qlt_le_dec theta (rho - alpha)) as [Large|Small].
      + apply (high_mu_large_e Inside Large). destruct (theta_lower Inside) as [Pos _].
        apply (Qmult_le_l _ _ theta Pos). specialize (LemmaD High theta). lra.
      + apply (high_mu_small_e Inside Small), LemmaD; lra.
  Qed.
End FourCases.

(** The last step of Lemma 7(b): x - x^2/2 has slope between 0 and 1 on [0, 1]. All is scaled by theta. *)
Lemma slope_at_most_one theta K rest x : 0 <= K <= theta -> 0 <= rest -> K == theta \/ x <= K + rest ->
  2 * theta * x - x * x <= 2 * theta * K - K * K + 2 * theta * rest.
Proof.
  intros HK Hrest Cases. assert (0 <= theta * rest) by (apply product_nonneg; lra).
  destruct Cases as [->|Below]; [pose proof (square_nonneg (theta - x)); lra|].
  pose proof (square_nonneg (x - K)).
  assert (0 <= (theta - K) * (K + rest - x)) by (apply product_nonneg; lra).
  assert (0 <= K * rest) by (apply product_nonneg; lra). lra.
Qed.
