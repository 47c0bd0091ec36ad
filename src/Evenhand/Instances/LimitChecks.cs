using Evenhand.Common;

namespace Evenhand.Instances;

/// <summary>What makes a limit, or all of an instance's together, invalid.</summary>
internal static class LimitChecks
{
    /// <summary>The agents, items and bounds that the limits of one instance may list.</summary>
    public const long MostEntries = 5_000_000;

    /// <summary>The counts that they may stand for.</summary>
    public const long MostCounts = 20_000_000;

    public static void Validate(Limit limit, IReadOnlyList<string> agents, IReadOnlyList<string> items)
    {
        InvalidInstanceException Fault(string fault) => new($"the limit '{limit.Name}' {fault}");
        bool hasOwnBounds = limit.MinOfEach is not null || limit.MaxOfEach is not null;
        if (hasOwnBounds && limit.Each == LimitScope.Together)
        {
            throw Fault("has one count in all, so its least and its most are one number each");
        }

        if (!hasOwnBounds && limit is { Min: null, Max: null })
        {
            throw Fault("needs a least, a most or both");
        }

        if (limit.Cost is { Sign: <= 0 })
        {
            throw Fault("needs a cost above 0 to be a wish, or none to be kept always");
        }

        foreach (int subject in hasOwnBounds ? limit.SubjectsAmong(agents.Count, items.Count) : [0])
        {
            if ((limit.MinOf(subject), limit.MaxOf(subject)) is ({ } least, { } most) && least > most)
            {
                string whose = hasOwnBounds ? $" for '{(limit.Each == LimitScope.EachAgent ? agents : items)[subject]}'" : "";
                throw Fault($"asks for at least {least.ToDisplayString()} and at most {most.ToDisplayString()}{whose}");
            }
        }

        if (!LimitUnits.Of(limit).AreExactFor(limit, agents.Count, items.Count))
        {
            throw Fault("has figures too large or too finely divided to keep exact (in whole steps a count may reach 10^15); round them");
        }
    }

    public static void ValidateSize(List<Limit> limits, int agents, int items)
    {
        long entries = limits.Sum(limit =>
            1L + (limit.Agents?.Count ?? 0) + (limit.Items?.Count ?? 0) + (limit.MinOfEach?.Count ?? 0) + (limit.MaxOfEach?.Count ?? 0));
        long counts = limits.Sum(limit =>
            (long?)limit.Subjects?.Count ?? (limit.Each == LimitScope.EachAgent ? agents : limit.Each == LimitScope.EachItem ? items : 1));
        if (entries > MostEntries || counts > MostCounts)
        {
            throw new InvalidInstanceException(entries > MostEntries
                ? $"the limits list {English.Number(entries)} people, items and bounds, and may list {English.Number(MostEntries)}; "
                    + "state a limit once for each person or item, in place of one limit apiece"
                : $"the limits stand for {English.Number(counts)} counts, and may stand for {English.Number(MostCounts)}");
        }
    }
}
