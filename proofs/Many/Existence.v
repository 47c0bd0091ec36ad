(** A stable allocation exists. This stands in for the ticket rule and Lemma 1.

    The rule serves requests in the order of their counters. So give each agent two times, those at which she would ask
    for another top ticket and for another plain one, and take an allocation whose earliest times are as late as can be.
    If it were not stable, then moving one item or two would improve it. *)
Require Import ZArith Lia Bool ZifyBool.
From PriceOfEF1 Require Import Definitions Sums Many.Stable.
Open Scope Z_scope.

Definition give (owner : nat -> nat) (g i : nat) : nat -> nat := fun h => if (h =? g)%nat then i else owner h.

(** There are only finitely many allocations, so one has the least cost. *)
Lemma cheapest_allocation n : (0 < n)%nat -> forall m (cost : (nat -> nat) -> Z),
  (forall o o', (forall g, (g < m)%nat -> o g = o' g) -> cost o = cost o') ->
  exists o, allocation n m o /\ forall o', allocation n m o' -> cost o <= cost o'.
Proof.
  intros Hn. unfold allocation. induction m as [|m IH]; intros cost Ext.
  { exists (fun _ => O). split; [lia|]. intros o' _. apply Z.eq_le_incl, Ext. lia. }
  (* Complete each allocation of the first m items in the cheapest way. *)
  set (best o := fix best k := match k with
    | O => O
    | S k' => if cost (give o m k) <? cost (give o m (best k')) then k else best k' end).
  assert (Best : forall o k, (best o k <= k)%nat /\
            forall i, (i <= k)%nat -> cost (give o m (best o k)) <= cost (give o m i)).
  { intros o. induction k as [|k [Range Least]]; simpl; (split; [split_ifs; lia|]); intros i Hi.
    - now replace i with O by lia.
    - specialize (Least i). destruct (Nat.eq_dec i (S k)) as [->|]; split_ifs; lia. }
  set (complete o := give o m (best o (pred n))).
  assert (Same : forall o o' i, (forall g, (g < m)%nat -> o g = o' g) -> cost (give o m i) = cost (give o' m i)).
  { intros o o' i Agree. apply Ext. intros g Hg. specialize (Agree g). unfold give. split_ifs; lia. }
  destruct (IH (fun o => cost (complete o))) as (o & Range & Least).
  { intros o o' Agree. apply Z.le_antisymm; unfold complete.
    - rewrite <- (Same o o' _ Agree). apply Best, Best.
    - rewrite (Same o o' _ Agree). apply Best, Best. }
  exists (complete o). split.
  - intros g Hg. specialize (Range g). pose proof (proj1 (Best o (pred n))). unfold complete, give. split_ifs; lia.
  - intros o' Range'. rewrite (Least o') by auto. rewrite (Ext o' (give o' m (o' m))).
    + apply Best. specialize (Range' m). lia.
    + intros g _. unfold give. now destruct (Nat.eqb_spec g m) as [->|].
Qed.

Section Existence.
  Context {I : instance}.
  Hypothesis agents_exist : (0 < n)%nat.

  (** Twice the counters of stages 1 and 2. The 1 makes stage 1 win ties. *)
  Definition top_time (o : nat -> nat) (l : nat) : Z := 2 * b * tops o l.
  Definition plain_time (o : nat -> nat) (l : nat) : Z := 2 * utility o l + 1.

  (** The stage-1 counter is at most the stage-2 counter, which is at most T. *)
  Lemma times_ordered o l : (l < n)%nat -> top_time o l < plain_time o l <= 2 * T + 1.
  Proof.
    intros Hl. pose proof b_between. unfold top_time, plain_time. split.
    - rewrite (utility_eq _ _ Hl). pose proof (tops_nonneg o l). pose proof (plains_nonneg o l). nia.
    - enough (utility o l <= T) by lia. rewrite <- (normalised l Hl). apply sum_le.
      intros g Hg. pose proof (ternary l g Hl Hg). split_ifs; lia.
  Qed.

  (** Some time that was [now] becomes later, and every time that becomes earlier still stays after [now]. *)
  Definition improves (now : Z) (o o' : nat -> nat) : Prop :=
    (exists i, (i < n)%nat /\
       (top_time o i = now /\ now < top_time o' i \/ plain_time o i = now /\ now < plain_time o' i)) /\
    forall l, (l < n)%nat ->
      (top_time o l <= top_time o' l \/ now < top_time o' l) /\
      (plain_time o l <= plain_time o' l \/ now < plain_time o' l).

  (** One time costs more than 2n later ones together. *)
  Definition penalty (time : Z) : Z := (2 * Z.of_nat n + 2) ^ (2 * T + 2 - time).
  Definition cost (o : nat -> nat) : Z := sum n (fun l => penalty (top_time o l) + penalty (plain_time o l)).

  Lemma penalty_falls time time' : time <= time' -> 0 <= penalty time' <= penalty time.
  Proof. intros. split; [apply Z.pow_nonneg|apply Z.pow_le_mono_r]; lia. Qed.

  (** The cost ranks allocations lexicographically by their times. *)
  Lemma improvement_is_cheaper now o o' : improves now o o' -> cost o' < cost o.
  Proof.
    intros [(i & Hi & Gain) Others]. set (unit := penalty (now + 1)).
    assert (Now : now <= 2 * T + 1) by (pose proof (times_ordered o i Hi); lia).
    assert (Pos : 0 < unit) by (apply Z.pow_pos_nonneg; lia).
    assert (Step : penalty now = (2 * Z.of_nat n + 2) * unit).
    { unfold unit, penalty. rewrite <- Z.pow_succ_r by lia. f_equal. lia. }
    assert (Loss : forall time time', time <= time' \/ now < time' -> penalty time' <= penalty time + unit).
    { intros time time'. pose proof (penalty_falls time time'). pose proof (penalty_falls time time).
      pose proof (penalty_falls (now + 1) time'). lia. }
    enough (cost o' + sum n (fun l => if (i =? l)%nat then penalty now else 0) <= cost o + sum n (fun _ => 2 * unit))
      as Total by (rewrite sum_single, sum_const in Total; lia).
    unfold cost. rewrite <- !sum_add. apply sum_le. intros l Hl. destruct (Others l Hl) as [Top%Loss Plain%Loss].
    destruct (Nat.eqb_spec i l) as [<-|]; [|lia].
    destruct Gain as [[Was Later]|[Was Later]]; rewrite Was in *;
      apply Z.le_succ_l, penalty_falls in Later; change (penalty (Z.succ now)) with unit in Later; lia.
  Qed.

  (** The cheapest allocation takes the place of the rule's result. *)
  Lemma unimprovable_exists : exists o, allocation n m o /\ forall now o', allocation n m o' -> ~ improves now o o'.
  Proof.
    destruct (cheapest_allocation n agents_exist m cost) as (o & Allocation & Least).
    - intros o o' Agree. apply sum_ext. intros l _. unfold top_time, plain_time.
      replace (tops o' l) with (tops o l); [replace (utility o' l) with (utility o l); [reflexivity|]|];
        apply sum_ext; intros g Hg; now rewrite (Agree g Hg).
    - exists o. split; [exact Allocation|]. intros now o' ?%Least ?%improvement_is_cheaper. lia.
  Qed.

  (** * Moving items *)

  Lemma give_allocation o g i : allocation n m o -> (i < n)%nat -> allocation n m (give o g i).
  Proof. intros Allocation Hi h Hh. unfold give. split_ifs; auto. Qed.

  (** What an item of value x adds to the top time. *)
  Definition top_step (x : Z) : Z := if x =? a then 2 * b else 0.

  (** How the times change when g moves to i. *)
  Lemma top_time_give o g i l : (g < m)%nat -> top_time (give o g i) l =
    top_time o l + (if (i =? l)%nat then top_step (v i g) else 0)
                 - (if (o g =? l)%nat then top_step (v (o g) g) else 0).
  Proof.
    intros Hg. unfold top_time. unfold tops at 1, count.
    rewrite (sum_change_one m g (fun h => if (o h =? l)%nat && (v (o h) h =? a) then 1 else 0) _ Hg).
    - unfold tops, count, give, top_step. rewrite Nat.eqb_refl. split_ifs; lia.
    - intros h _ Other%Nat.eqb_neq. unfold give. now rewrite Other.
  Qed.

  Lemma plain_time_give o g i l : (g < m)%nat -> plain_time (give o g i) l =
    plain_time o l + (if (i =? l)%nat then 2 * v i g else 0)
                   - (if (o g =? l)%nat then 2 * v (o g) g else 0).
  Proof.
    intros Hg. unfold plain_time. unfold utility at 1, bundle_value.
    rewrite (sum_change_one m g (fun h => if (o h =? l)%nat then v l h else 0) _ Hg).
    - unfold utility, bundle_value, give. rewrite Nat.eqb_refl.
      destruct (Nat.eqb_spec i l) as [->|], (Nat.eqb_spec (o g) l) as [->|]; lia.
    - intros h _ Other%Nat.eqb_neq. unfold give. now rewrite Other.
  Qed.

  Section Unimprovable.
    Variable o : nat -> nat.
    Hypothesis Allocation : allocation n m o.
    Hypothesis Unimprovable : forall now o', allocation n m o' -> ~ improves now o o'.
    Local Notation worth g := (v (o g) g).

    (** When i would ask for an item that she values at x. *)
    Definition request (i : nat) (x : Z) : Z := if x =? a then top_time o i else plain_time o i.

    (** The last ticket of h's kind that its owner got was issued by the time [now]. *)
    Definition issued_by (now : Z) (h : nat) : Prop :=
      worth h = a /\ top_time o (o h) - 2 * b <= now \/ worth h = b /\ plain_time o (o h) - 2 * b <= now.

    (** If i can gain an item of value x while only the loss of h hurts anyone, then h's ticket came first. *)
    Lemma gain_comes_later i x h o' : (i < n)%nat -> x = a \/ x = b -> (h < m)%nat -> i <> o h -> allocation n m o' ->
      (forall l, (l < n)%nat ->
         top_time o l + (if (i =? l)%nat then top_step x else 0) - (if (o h =? l)%nat then top_step (worth h) else 0)
           <= top_time o' l /\
         plain_time o l + (if (i =? l)%nat then 2 * x else 0) - (if (o h =? l)%nat then 2 * worth h else 0)
           <= plain_time o' l) ->
      issued_by (request i x) h.
    Proof.
      intros Hi Hx Hh Other Allocation' Change. pose proof b_between as Hb.
      assert (issued_by (request i x) h \/ ~ issued_by (request i x) h) as [|Late] by (unfold issued_by; lia); [easy|].
      destruct (Unimprovable (request i x) o' Allocation'). split.
      - exists i. specialize (Change i Hi). revert Change. unfold request, top_step. split_ifs; lia.
      - intros l Hl. specialize (Change l Hl). pose proof (times_ordered o' l Hl).
        pose proof (ternary _ h (Allocation h Hh) Hh). unfold issued_by in Late. revert Change. unfold top_step.
        destruct (Nat.eqb_spec (o h) l) as [<-|]; split_ifs; lia.
    Qed.

    (** Moving one item: i takes g. *)
    Lemma one_move i g : (i < n)%nat -> (g < m)%nat -> 0 < v i g -> issued_by (request i (v i g)) g.
    Proof.
      intros Hi Hg Liked. pose proof b_between. pose proof (ternary i g Hi Hg).
      destruct (Nat.eq_dec i (o g)) as [->|Other]; [unfold issued_by, request; split_ifs; lia|].
      apply (gain_comes_later i _ g (give o g i)); auto using give_allocation; [lia|].
      intros l _. rewrite top_time_give, plain_time_give by exact Hg. lia.
    Qed.

    (** Moving two items: i takes g, which she values at a, and its owner takes h in its place. *)
    Lemma two_moves i g h : (i < n)%nat -> (g < m)%nat -> (h < m)%nat ->
      v i g = a -> worth g <= v (o g) h -> issued_by (top_time o i) h.
    Proof.
      intros Hi Hg Hh Wanted Substitute. pose proof b_between as Hb.
      assert (Request : request i a = top_time o i) by (unfold request; now rewrite Z.eqb_refl).
      destruct (Nat.eq_dec h g) as [->|Distinct%Nat.eqb_neq].
      { rewrite <- Request, <- Wanted. apply one_move; lia. }
      pose proof (Allocation g Hg) as Hj. pose proof (Allocation h Hh) as Hl.
      set (o' := give (give o g i) h (o g)).
      assert (Allocation' : allocation n m o') by (unfold o'; auto using give_allocation).
      assert (Change : forall l,
         top_time o l + (if (i =? l)%nat then top_step a else 0) - (if (o h =? l)%nat then top_step (worth h) else 0)
           <= top_time o' l /\
         plain_time o l + (if (i =? l)%nat then 2 * a else 0) - (if (o h =? l)%nat then 2 * worth h else 0)
           <= plain_time o' l).
      { intros l. unfold o'. rewrite !top_time_give, !plain_time_give, Wanted by assumption.
        replace (give o g i h) with (o h) by (unfold give; now rewrite Distinct).
        assert (top_step (worth g) <= top_step (v (o g) h)).
        { pose proof (ternary _ h Hj Hh). unfold top_step. split_ifs; lia. }
        destruct (o g =? l)%nat; lia. }
      destruct (Nat.eq_dec i (o h)) as [->|Other].
      2: { rewrite <- Request. apply (gain_comes_later i a h o'); auto. }
      (* Agent i holds h herself. Unless it is top, the swap is a plain gain for her. *)
      destruct (Z.eq_dec (worth h) a) as [|NotTop]; [left; lia|].
      pose proof (ternary _ h Hl Hh). destruct (Unimprovable (top_time o (o h)) o' Allocation'). split.
      - exists (o h). specialize (Change (o h)). revert Change. unfold top_step. split_ifs; lia.
      - intros l _. specialize (Change l). revert Change. unfold top_step. split_ifs; lia.
    Qed.

    (** Comparing the counters at the time when i leaves stage 1. *)
    Lemma issued_is_frozen i h : issued_by (top_time o i) h -> frozen o (tops o i) h.
    Proof. unfold issued_by, frozen, top_time, plain_time. pose proof b_between. nia. Qed.

    (** S1 to S3. *)
    Lemma unimprovable_is_stable : stable o.
    Proof.
      pose proof b_between as Hb. split.
      - exact Allocation.
      - intros i g Hi Hg Liked. destruct (one_move i g Hi Hg Liked); lia.
      - intros i g Hi Hg Wanted. apply issued_is_frozen, (two_moves i g g); auto. reflexivity.
      - intros i g h Hi Hg Hh Wanted Substitute. now apply issued_is_frozen, (two_moves i g h).
      - intros i g Hi Hg Liked. pose proof (one_move i g Hi Hg Liked) as Issued. pose proof (times_ordered o i Hi).
        revert Issued. unfold issued_by, request, top_time, plain_time in *. split_ifs; lia.
    Qed.
  End Unimprovable.

  Theorem stable_exists : exists owner, stable owner.
  Proof. destruct unimprovable_exists as (o & ? & ?). exists o. now apply unimprovable_is_stable. Qed.
End Existence.
