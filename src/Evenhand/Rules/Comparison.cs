using Evenhand.Solver.Control;
using Evenhand.Solver.Search.Scheduling;

namespace Evenhand;

/// <summary>Every rule that applies to an instance, side by side.</summary>
public sealed class Comparison
{
    private Comparison(Instance instance, IReadOnlyList<Division> divisions, IReadOnlyList<Rule> refused)
    {
        Instance = instance;
        Divisions = divisions;
        Refused = refused;
    }

    /// <summary>The instance divided.</summary>
    public Instance Instance { get; }

    /// <summary>The result of each rule that applies, in the order of <see cref="Rule.All"/>.</summary>
    public IReadOnlyList<Division> Divisions { get; }

    /// <summary>The rules that do not apply. <see cref="Rule.RefusalOf(Instance, DivideOptions)"/> says why.</summary>
    public IReadOnlyList<Rule> Refused { get; }

    /// <summary>Runs the rules under one shared time limit. Time that one rule does not use goes to those after it.</summary>
    /// <remarks>An <see cref="DivideOptions.Order"/> applies to the rules that take turns.</remarks>
    public static Comparison Run(Instance instance, DivideOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options = (options ?? new()) with { FindAlternative = false };
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        DivideOptions For(Rule rule) => rule.TakesTurns ? options : options with { Order = null };
        Rule[] rules = [.. Rule.All.Where(rule => rule.RefusalOf(instance, For(rule)) is null)];
        var divisions = new Division[rules.Length];

        // The rules that do not search go first: they take what they need, which is little, and share one search for the unfair optimum.
        var settings = new SearchSettings(deadline.Portion(Tuning.Time.UnfairOptimumOfAComparison), options.Seed, options.Threads);
        var optimum = MaxWelfareResult.Find(instance, settings);
        foreach (int index in Enumerable.Range(0, rules.Length).OrderBy(index => rules[index].Searches))
        {
            int sharers = rules[index].Searches ? rules.Skip(index).Count(rule => rule.Searches) : rules.Length;
            TimeSpan limit = options.TimeLimit == Timeout.InfiniteTimeSpan ? options.TimeLimit : deadline.Remaining / sharers;
            divisions[index] = rules[index].Run(instance, For(rules[index]) with { TimeLimit = limit }, optimum, cancellationToken);
        }

        return new(instance, divisions.AsReadOnly(), [.. Rule.All.Except(rules)]);
    }
}
