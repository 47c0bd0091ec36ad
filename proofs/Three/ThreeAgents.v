(** Three agents: the price of EF1 is exactly 6/5. *)
Require Import ZArith Lia.
From PriceOfEF1 Require Import Definitions Many.Stable Many.Existence Many.Piles Many.LowerBound Three.Counting.
Open Scope Z_scope.

(** Any stable allocation will do. *)
Theorem three_agents_upper_bound : price_at_most 3 6 5.
Proof.
  intros m v (a & b & T & Hb & HT & Values).
  set (I := Build_instance 3 m v a b T Hb HT (fun i Hi => proj1 (Values i Hi)) (fun i g Hi => proj2 (Values i Hi) g)).
  destruct (@stable_exists I) as [fair Stable]; [simpl; lia|].
  exists fair. split; [exact (stable_allocation _ Stable)|split; [exact (stable_is_EF1 _ Stable)|]].
  intros other. exact (@stable_within_six_fifths I {| owner := fair; is_stable := Stable |} other eq_refl).
Qed.

(** Two blocks of three items. *)
Theorem three_agents_lower_bound : price_at_least 3 6 5.
Proof. apply (lower_bound 3 2). lia. Qed.

Theorem three_agents : price_is 3 6 5.
Proof. exact (conj three_agents_upper_bound three_agents_lower_bound). Qed.

