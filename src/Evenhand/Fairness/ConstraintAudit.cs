using Evenhand.Common;
using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>Finds the constraints that an allocation breaks.</summary>
internal sealed class ConstraintAudit(Allocation allocation)
{
    private readonly Instance instance = allocation.Instance;
    private readonly Constraints constraints = allocation.Instance.Constraints;
    private readonly ILookup<int, ItemGroup> groupsOf = allocation.Instance.Constraints.Groups
        .SelectMany(group => group.Items, (group, item) => (Group: group, Item: item))
        .ToLookup(member => member.Item, member => member.Group);

    private readonly List<Violation> found = [];

    public List<Violation> Find(Func<int, Rational> valueOf)
    {
        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            int[] bundle = allocation.Items(agent);
            CheckLoad(agent, bundle.Length);
            CheckItems(agent, bundle);
            CheckCategoriesAndGroups(agent, bundle);
            CheckPins(agent, bundle);
            if (constraints.MinValue(agent) is { } floor && valueOf(agent) < floor)
            {
                string what = $"gets a value of {valueOf(agent).ToDisplayString()}, below the minimum of {floor.ToDisplayString()}";
                Report(ViolationKind.BelowMinValue, agent, null, what);
            }
        }

        int[] held = allocation.CountHeld();
        for (int item = 0; item < held.Length; item++)
        {
            CheckHolders(item, held[item]);
        }

        foreach (MissedLimit missed in LimitAudit.Missed(allocation, wishes: false))
        {
            found.Add(new(ViolationKind.Limit, missed.Agent, missed.Item, missed.Text) { Missed = missed });
        }

        if (allocation.InvolvesMoney())
        {
            CheckMoney();
        }

        return found;
    }

    private void Report(ViolationKind kind, int agent, int? item, string what) =>
        found.Add(new(kind, agent, item, $"{Names.Agent(instance, agent)} {what}"));

    private void CheckLoad(int agent, int load)
    {
        if (constraints.MaxItems(agent) is int most && load > most)
        {
            Report(ViolationKind.TooManyItems, agent, null, $"holds {English.Count(load, "item")}, above the maximum of {most}");
        }

        if (constraints.MinItems(agent) is int fewest && load < fewest)
        {
            Report(ViolationKind.TooFewItems, agent, null, $"holds {English.Count(load, "item")}, below the minimum of {fewest}");
        }
    }

    private void CheckItems(int agent, int[] bundle)
    {
        for (int place = 0; place < bundle.Length; place++)
        {
            int item = bundle[place];
            if (place > 0 && bundle[place - 1] == item)
            {
                Report(ViolationKind.HeldTwice, agent, item, $"holds {Names.Item(instance, item)} twice");
                continue;
            }

            if (constraints.HasConflict(agent, item))
            {
                Report(ViolationKind.AgentConflict, agent, item, $"holds {Names.Item(instance, item)} despite a conflict");
            }

            foreach (int rival in constraints.Rivals(item))
            {
                if (rival > item && Array.BinarySearch(bundle, rival) >= 0)
                {
                    string pair = $"{Names.Item(instance, item)} and {Names.Item(instance, rival)}";
                    Report(ViolationKind.ItemConflict, agent, item, $"holds both {pair}, which conflict");
                }
            }
        }
    }

    private void CheckCategoriesAndGroups(int agent, int[] bundle)
    {
        if (constraints.Uses(ConstraintKinds.Categories))
        {
            foreach ((string category, int count) in bundle.Select(constraints.Category).OfType<string>().CountBy(category => category))
            {
                if (constraints.CategoryLimits.TryGetValue(category, out int limit) && count > limit)
                {
                    string what = $"holds {English.Count(count, "item")} of category '{category}', above the limit of {limit}";
                    Report(ViolationKind.CategoryLimit, agent, null, what);
                }
            }
        }

        if (constraints.Uses(ConstraintKinds.Groups))
        {
            foreach ((ItemGroup group, int count) in bundle.SelectMany(item => groupsOf[item]).CountBy(group => group))
            {
                if (count > group.Limit)
                {
                    string what = $"holds {English.Count(count, "item")} of '{group.Name}', above the limit of {group.Limit}";
                    Report(ViolationKind.GroupLimit, agent, null, what);
                }
            }
        }
    }

    private void CheckPins(int agent, int[] bundle)
    {
        foreach (int item in constraints.Pins(agent).Where(item => Array.BinarySearch(bundle, item) < 0))
        {
            Report(ViolationKind.MissingPin, agent, item, $"lacks {Names.Item(instance, item)} despite a pin");
        }
    }

    private void CheckHolders(int item, int holders)
    {
        int copies = constraints.Copies(item);
        bool closed = holders == 0 && constraints.IsOptional(item);
        if (holders > copies || (holders < copies && constraints.Handout == Handout.All && !closed))
        {
            ViolationKind kind = holders > copies ? ViolationKind.TooManyHolders : ViolationKind.NotHandedOut;
            string what = $"has {English.Copies(copies)} and is handed out {English.Count(holders, "time")}";
            found.Add(new(kind, null, item, $"{Names.Item(instance, item)} {what}"));
        }
        else if (holders < constraints.MinCopies(item) && !closed)
        {
            string what = $"goes to {English.People(holders)}, below the minimum of {constraints.MinCopies(item)}";
            found.Add(new(ViolationKind.TooFewHolders, null, item, $"{Names.Item(instance, item)} {what}"));
        }
    }

    private void CheckMoney()
    {
        Rational total = allocation.TotalMoney();
        Rational cash = constraints.Cash;
        if (total != cash)
        {
            string text = cash.Sign < 0
                ? $"the payments add up to {(-total).ToDisplayString()}, and the bill is {(-cash).ToDisplayString()}"
                : $"the money adds up to {total.ToDisplayString()}, and there is {cash.ToDisplayString()} to share";
            found.Add(new(ViolationKind.MoneyTotal, null, null, text));
        }

        for (int agent = 0; agent < instance.AgentCount; agent++)
        {
            Rational paid = -allocation.MoneyOf(agent);
            if (constraints.MaxPayment(agent) is { } limit && paid > limit)
            {
                string what = $"pays {paid.ToDisplayString()}, above the limit of {limit.ToDisplayString()}";
                Report(ViolationKind.PaymentLimit, agent, null, what);
            }
        }
    }
}
