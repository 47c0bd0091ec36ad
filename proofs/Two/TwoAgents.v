(** Two agents: the price of EF1 is exactly 12/11. *)
Require Import ZArith List Lia.
From PriceOfEF1 Require Import Definitions Sums Two.Transfer Two.Loss.
Import ListNotations.
Open Scope Z_scope.

(** Steps 1 and 2: in an optimal allocation at most one agent envies, so the other can be the giver. *)
Lemma optimal_allocation_with_giver m v :
  exists owner giver receiver, (giver + receiver = 1)%nat /\ optimal m v giver receiver owner /\
    bundle_value m v owner giver receiver <= bundle_value m v owner giver giver.
Proof.
  pose (owner g := if v 0%nat g <? v 1%nat g then 1%nat else 0%nat). exists owner.
  assert (Swap : bundle_value m v owner 0 1 + bundle_value m v owner 1 0 <=
                 bundle_value m v owner 0 0 + bundle_value m v owner 1 1).
  { unfold bundle_value, owner. termwise g Hg. destruct (Z.ltb_spec (v 0%nat g) (v 1%nat g)); cbn [Nat.eqb]; lia. }
  destruct (Z_le_gt_dec (bundle_value m v owner 0 1) (bundle_value m v owner 0 0)) as [Content|Envious];
    [exists 0%nat, 1%nat|exists 1%nat, 0%nat]; (split; [reflexivity|split; [|lia]]).
  all: intros g _; unfold owner; destruct (Z.ltb_spec (v 0%nat g) (v 1%nat g)); lia.
Qed.

(** By adjusted winner. OnePile.v shows the same for any stable allocation. *)
Theorem two_agents_upper_bound : price_at_most 2 12 11.
Proof.
  intros m v (a & b & total & Hab & _ & Agents).
  destruct (optimal_allocation_with_giver m v) as (start & giver & receiver & Pair & Optimal & NoEnvy).
  destruct (Agents giver) as [GiverTotal GiverTernary]; [lia|].
  destruct (Agents receiver) as [ReceiverTotal ReceiverTernary]; [lia|].
  assert (Distinct : giver <> receiver) by lia.
  assert (Either : forall i, (i < 2)%nat -> i = giver \/ i = receiver) by lia.
  destruct (transfer_ends_EF1 m v a b giver receiver Hab Distinct GiverTernary ReceiverTernary start)
    as (fair & Inv & ReceiverEF1); [split; now left|].
  exists fair. split; [|split].
  - intros g Hg. destruct Inv as [_ [Shape|[Shape _]]]; destruct (Shape g Hg) as [[-> _]|[-> _]]; lia.
  - intros i l [->| ->]%Either [->| ->]%Either; [now left|apply Inv|exact ReceiverEF1|now left].
  - intros other Other. transitivity (11 * optimum m v giver receiver).
    + unfold welfare, optimum. termwise g Hg. destruct (Either _ (Other g Hg)) as [-> | ->]; lia.
    + apply (welfare_of_invariant m v a b); auto. congruence.
Qed.

(** The instance of section 2. *)
Definition tight_instance (i g : nat) : Z := nth g (nth i [[3; 3; 3; 0]; [2; 2; 2; 3]] []) 0.

(** Of its 16 allocations only one has welfare 12, and there the second agent is not EF1. *)
Theorem two_agents_lower_bound : price_at_least 2 12 11.
Proof.
  exists 4%nat, tight_instance, (fun g => if Nat.eqb g 3 then 1%nat else 0%nat). repeat split.
  - exists 3, 2, 9. split; [lia|]. split; [lia|]. intros [|[|i]] Hi; try lia.
    all: split; [reflexivity|]; intros [|[|[|[|g]]]] Hg; cbn; lia.
  - intros g _. destruct (Nat.eqb g 3); lia.
  - intros fair Owners Fair.
    assert (Envy : bundle_value 4 tight_instance fair 1 0 - 2 <= bundle_value 4 tight_instance fair 1 1 \/
                   fair 3%nat = 0%nat).
    { destruct (Fair 1%nat 0%nat) as [|([|[|[|[|g]]]] & Hg & Held & Envy)]; cbn [tight_instance nth] in *; lia. }
    assert (Two : (fair 0 < 2 /\ fair 1 < 2 /\ fair 2 < 2 /\ fair 3 < 2)%nat) by (repeat split; apply Owners; lia).
    revert Envy. unfold welfare, bundle_value. rewrite !sum_S, !sum_0.
    destruct (fair 0%nat) as [|[|]], (fair 1%nat) as [|[|]], (fair 2%nat) as [|[|]], (fair 3%nat) as [|[|]]; cbn; lia.
Qed.

Theorem two_agents : price_is 2 12 11.
Proof. exact (conj two_agents_upper_bound two_agents_lower_bound). Qed.

