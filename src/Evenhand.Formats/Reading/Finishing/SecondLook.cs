using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;

namespace Evenhand.Formats.Reading.Finishing;

/// <summary>Looks over a finished instance for options that do not fit it, and for those that its author may have wanted.</summary>
internal static class SecondLook
{
    /// <summary>One reviewer's largest preference must be this many times another's for their scales to differ.</summary>
    private const int ScalesApart = 2;

    public static void Take(Source source, PendingInstance pending, Instance instance)
    {
        ConstraintKinds kinds = instance.Constraints.Kinds;
        if (pending.Normalize && kinds.HasFlag(ConstraintKinds.Money))
        {
            throw source.Error(OptionFaults.NormalizedMoney());
        }

        if (source.Options.AllowClosed && !kinds.HasFlag(ConstraintKinds.MinCopies))
        {
            source.Note(ReadNotes.NothingToClose());
        }

        if (source.Options.Ticks is not null && !pending.HasTicks)
        {
            throw source.Error(OptionFaults.DoesNotApply(Remedy.Ask(ReadOption.Ticks), "values that are no ticks"));
        }

        if (pending is { Origin: Origin.EasyChair or Origin.Cmt, HasConflictTable: false }
            && !kinds.HasFlag(ConstraintKinds.AgentConflicts))
        {
            source.Note(ReadDoubts.ConflictsMissing(pending.Origin == Origin.Cmt ? "CMT" : "EasyChair"));
        }

        AtChores(source, pending, instance);
        AtCash(source, instance);
        if (pending.Origin == Origin.HotCrp && !pending.Normalize)
        {
            AtScales(source, pending, instance);
        }
    }

    private static void AtChores(Source source, PendingInstance pending, Instance instance)
    {
        string? notNumbers = pending.Facts.HasRanks ? "ranks" : pending.Facts.ValuesWereWords ? "answers such as yes and no" : null;
        if (source.Options.Chores && notNumbers is not null && !source.Levels.GaveValues)
        {
            throw source.Error(OptionFaults.ChoresWithoutCosts(notNumbers));
        }

        if (pending.Values.HasNegativeCosts)
        {
            source.Note(ReadDoubts.NegativeCosts());
        }

        if (pending.ChoresHeading is { } heading && notNumbers is null && !source.Options.Chores && !instance.HasNegativeValues)
        {
            source.Note(ReadNotes.MayBeChores(heading));
        }
    }

    private static void AtCash(Source source, Instance instance)
    {
        for (int item = 0; item < instance.Items.Count && instance.Constraints.Cash.Sign == 0; item++)
        {
            if (IsNamedCash(instance.Items[item]) && instance.Value(0, item) is { Sign: > 0 } amount
                && Enumerable.Range(1, instance.Agents.Count - 1).All(agent => instance.Value(agent, item) == amount))
            {
                string typed = (amount * 100).IsInteger ? amount.ToDisplayString() : amount.ToString();
                source.Note(ReadNotes.ItemLikeCash(instance.Items[item], typed));
                return;
            }
        }
    }

    private static bool IsNamedCash(string name) => name is [.., not (>= '0' and <= '9')]
        && HeadingLookup.Key(name) is "cash" or "money" or "savings" or "bank account" or "bargeld" or "geld" or "especes" or "efectivo";

    private static void AtScales(Source source, PendingInstance pending, Instance instance)
    {
        Rational Largest(int agent) => instance.ValuedItems(agent)
            .Select(item => instance.Value(agent, item)).Select(value => value.Sign * value).DefaultIfEmpty(0).Max();
        List<(string Name, Rational Top)> scales =
            [.. instance.Agents.Select((name, agent) => (Name: name, Top: Largest(agent))).Where(scale => scale.Top.Sign > 0)];
        if (scales.OrderBy(scale => scale.Top).ToList() is [var mild, .., var bold] && bold.Top >= ScalesApart * mild.Top)
        {
            source.Note(ReadNotes.ScalesDiffer(bold.Name, bold.Top.ToDisplayString(), mild.Name, mild.Top.ToDisplayString()));
            pending.Facts.ScalesWereNoted = true;
        }
    }
}
