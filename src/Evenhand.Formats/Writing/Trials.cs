namespace Evenhand.Formats.Writing;

/// <summary>
/// Two small searches on variants of a lopsided division's instance, so that advice rests on what was tried. One that is not
/// decided claims nothing.
/// </summary>
internal sealed class Trials(Division division, DivideOptions options)
{
    /// <summary>People times items. Within it each search takes milliseconds, so the clock seldom decides.</summary>
    private const int LargestInstance = 2_000;

    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(0.5);

    private readonly Instance instance = division.Instance;

    /// <summary>Null if no advice was asked for, the instance is large, or the time limit is used up.</summary>
    public static Trials? After(Division division)
    {
        DivideOptions asked = division.Options;
        TimeSpan each = asked.TimeLimit == Timeout.InfiniteTimeSpan ? Longest : (asked.TimeLimit - division.Elapsed) / 2;
        bool isSmall = (long)division.Instance.Agents.Count * division.Instance.Items.Count <= LargestInstance;
        return asked.FindAlternative && isSmall && each > TimeSpan.Zero && division.Status != DivisionStatus.Feasible
            ? new(division, asked with { TimeLimit = each < Longest ? each : Longest, Progress = null, FindAlternative = false })
            : null;
    }

    /// <summary>The envy-free division that unlimited payments give, if they give one.</summary>
    public Audit? WithPayments()
    {
        InstanceBuilder builder = instance.ToBuilder();
        for (int agent = 0; agent < instance.Agents.Count; agent++)
        {
            builder.SetMaxPayment(agent, null);
        }

        Rule rule = division.Rule.Supports.HasFlag(ConstraintKinds.Money) ? division.Rule : Rule.BestEf1;
        return Run(rule, builder.Build(), options) is { Status: DivisionStatus.Optimal, Audit: { EnvyFree.Holds: true } audit }
            ? audit
            : null;
    }

    /// <summary>Whether it is proved that someone is far short in every division, even if all the money there is went to her.</summary>
    public bool RulesOutAnEvenDivision()
    {
        Constraints constraints = instance.Constraints;
        Rational?[] limits = [.. Enumerable.Range(0, instance.Agents.Count).Select(constraints.MaxPayment)];
        if (division.Audit is not { } audit || limits.Contains(null))
        {
            return false;
        }

        Rational allMoney = limits.Aggregate(constraints.Cash, (sum, limit) => sum + (limit ?? 0));
        InstanceBuilder builder = instance.ToBuilder().SetCash(0);
        for (int agent = 0; agent < limits.Length; agent++)
        {
            Rational floor = Findings.LeastEvenPart(audit.ProportionalShareOf(agent)) - constraints.HeadStart(agent)
                - (allMoney - (limits[agent] ?? 0));
            builder.SetMaxPayment(agent, 0).SetMinValue(agent, constraints.MinValue(agent) is { } set && set > floor ? set : floor);
        }

        DivideOptions plain = new() { TimeLimit = options.TimeLimit, Threads = options.Threads };
        return Run(Rule.MaxWelfare, builder.Build(), plain) is { Status: DivisionStatus.Infeasible };
    }

    private static Division? Run(Rule rule, Instance variant, DivideOptions options) =>
        rule.RefusalOf(variant, options) is null ? rule.Divide(variant, options) : null;
}
