using Evenhand.Common;
using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>Writes one agent's paragraph: in costs if all that she cares about is work, and otherwise in values.</summary>
internal sealed class Explanation(Audit audit, int agent, Func<Rational, string> write, Func<IReadOnlyList<int>, string>? nameItems)
{
    private const int ComparisonsShown = 3;

    private readonly Allocation allocation = audit.Allocation;
    private readonly Instance instance = audit.Allocation.Instance;

    private bool HasMoney => allocation.Money is not null;

    private bool InCosts => instance.TotalUnits(agent) < 0 && instance.TotalUnits(agent) == -instance.MagnitudeUnits(agent);

    private string Entitlements => InCosts ? "shares of the work" : "entitlements";

    public string Write(EnvyTally tally)
    {
        if (instance.MagnitudeUnits(agent) == 0 && !allocation.HasExtras())
        {
            return $"{Received("get")} You gave no item a value, so no share is worth more to you than yours.";
        }

        int envied = tally.Failures(FairnessProperty.EnvyFree);
        IReadOnlyList<int> rivals = audit.ClosestRivals(agent, Math.Clamp(envied, 1, ComparisonsShown));
        List<string> sentences = [Received(InCosts ? "do" : "get"), OwnShare() + HeadStart(), .. rivals.Select(Compared)];
        if (envied > ComparisonsShown)
        {
            sentences.Add($"You also prefer {English.Count(envied - ComparisonsShown, "other share")}.");
        }

        if (envied > 0)
        {
            int unfair = tally.Failures(FairnessProperty.Ef1);
            sentences.Add(unfair == 0 ? FairDespiteEnvy() : Unfair(unfair));
        }
        else if (instance.AgentCount > 1)
        {
            sentences.Add(rivals.Count > 0 ? NoEnvy() : "Nobody else holds anything that counts for you.");
        }

        return string.Join(' ', sentences);
    }

    private string Received(string verb)
    {
        SparseRow values = instance.Row(agent);
        int[] bundle = allocation.Items(agent);
        int[] largestFirst = [.. bundle.OrderByDescending(item => Math.Abs(values[item]))];
        string items = bundle.Length > 0 ? $"You {verb} {nameItems?.Invoke(largestFirst) ?? Names.Items(instance, largestFirst)}"
            : verb == "do" ? "You have nothing to do"
            : "You get nothing";
        Rational money = allocation.MoneyOf(agent);
        string payment = money.Sign > 0 ? "receive" : "pay";
        return money.Sign == 0 ? $"{items}."
            : $"{(bundle.Length > 0 || InCosts ? items : "You get no item")}, and you {payment} {write(money * money.Sign)}.";
    }

    private string OwnShare()
    {
        Rational own = audit.ValueOf(agent);
        bool onlyGoods = instance.TotalUnits(agent) == instance.MagnitudeUnits(agent);
        return InCosts && HasMoney ? $"Your chores cost you {write(-own)}, or {Amount(own + allocation.MoneyOf(agent))} with the money."
            : InCosts ? $"Your chores cost you {write(-own)}."
            : HasMoney ? $"You value your items at {write(own)}, and your share with the money at {write(own + allocation.MoneyOf(agent))}."
            : onlyGoods ? $"You value your share at {write(own)}, out of {write(instance.Total(agent))} for everything."
            : $"You value your share at {write(own)}, goods and chores together.";
    }

    private string HeadStart() => instance.Constraints.HeadStart(agent) is { Sign: not 0 } start
        ? $" With your head start of {write(start)}, that is {Amount(audit.ValueWithMoney(agent) + start)}."
        : "";

    private string Compared(int other)
    {
        PairView view = audit.View(agent, other);
        string Theirs(Rational items) => Amount((items + view.TheirMoney + view.TheirHeadStart) * view.EntitlementRatio);
        string name = Names.Agent(instance, other);
        string sentence = InCosts ? $"{name}'s would cost you {Theirs(view.Theirs)}" : $"You value {name}'s at {Theirs(view.Theirs)}";
        if (view.Envy.Sign > 0)
        {
            if (view.SetsAsideOwnItem && view.WorstOwnItem is int worst)
            {
                string own = Amount(view.OwnWithoutWorst + view.OwnMoney + view.OwnHeadStart);
                sentence += $", and yours {(InCosts ? "" : "at ")}{own} without {Names.Item(instance, worst)}";
            }
            else if (view.BestItem is int best)
            {
                sentence += $", or {Theirs(view.TheirsWithoutBest)} without {Names.Item(instance, best)}";
            }
        }

        List<string> caveats = Caveats(view, other);
        return caveats.Count == 0 ? $"{sentence}." : $"{sentence} ({string.Join("; ", caveats)}).";
    }

    private List<string> Caveats(PairView view, int other)
    {
        Constraints constraints = instance.Constraints;
        int[] theirs = allocation.Items(other);
        bool hasNegatives = instance.TotalUnits(agent) != instance.MagnitudeUnits(agent);
        List<string> caveats = view.TheirMoney.Sign == 0 ? [] : ["money included"];
        if (view.TheirHeadStart.Sign != 0)
        {
            caveats.Add($"with a head start of {write(view.TheirHeadStart)}");
        }

        int limited = hasNegatives ? theirs.Count(item => instance.Row(agent)[item] > 0) : theirs.Length;
        if (limited > constraints.Capacity(agent))
        {
            caveats.Add($"counting the {English.Count(constraints.Capacity(agent), hasNegatives ? "good" : "item")} you could hold");
        }

        if (hasNegatives && Array.Exists(theirs, item => instance.IsChore(item) && constraints.HasConflict(agent, item)))
        {
            caveats.Add("a chore that you cannot do counts as your worst");
        }

        if (view.EntitlementRatio != 1)
        {
            caveats.Add($"scaled by {view.EntitlementRatio.ToDisplayString()} for your {Entitlements}");
        }

        return caveats;
    }

    private string Amount(Rational value) => write(InCosts ? -value : value);

    private string Lead => InCosts ? "lighter than yours by more than one chore" : "ahead of yours by more than one item";

    private string FairDespiteEnvy() =>
        $"So no share is {Lead}{(allocation.InvolvesMoney() && audit.IsSettled ? ", and those ahead have no more money to give up" : "")}.";

    private string Unfair(int count) => $"{English.Count(count, "share is", "shares are")} {Lead}, which is not fair to you.";

    private string NoEnvy()
    {
        string claim = InCosts ? "share would cost you less than yours" : "share is worth more to you than yours";
        return instance.Constraints.Uses(ConstraintKinds.Entitlements) ? $"Allowing for {Entitlements}, no {claim}." : $"No {claim}.";
    }
}
