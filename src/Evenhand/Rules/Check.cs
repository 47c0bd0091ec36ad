using System.Collections.ObjectModel;
using Evenhand.Common;
using Evenhand.Instances;
using Evenhand.Results;
using Evenhand.Rules;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Solver.Search.Shares;

namespace Evenhand;

/// <summary>The full report on an allocation from anywhere: its audit, and what takes a search to know.</summary>
public sealed class Check
{
    private Check(Allocation allocation, DivideOptions options, bool deep, CancellationToken cancellationToken)
    {
        var settings = new SearchSettings(new(options.TimeLimit, cancellationToken), options.Seed, options.Threads);
        Instance instance = allocation.Instance;
        SearchSettings forWelfare = settings with { Deadline = settings.Deadline.Portion(Tuning.Time.UnfairOptimumOfACheck) };
        SearchSpace? space = deep
            ? MaxWelfareSearch.Finish(MaxWelfareSearch.Prepare(new(instance, null), forWelfare, 1), null, forWelfare)
            : null;
        MaxWelfareResult optimum = space is null ? MaxWelfareResult.Find(instance, settings) : MaxWelfareResult.Of(space.Presolved);
        Audit = Audit.Of(allocation);
        List<Note> notes = [.. ResultNotes.On(instance, optimum), .. ResultNotes.On(Audit)];
        Violations = [.. Audit.Violations, .. Shortfall(allocation, optimum)];
        MaxWelfare = optimum.WelfareBeside(allocation, Audit.Welfare);
        Unallocated = Leftovers.Of(allocation);
        Notes = notes.AsReadOnly();
        Changes = options.Previous is { } previous ? new(previous, allocation) : null;
        IsDeep = deep;
        if (space is not null)
        {
            MaximinShares = FindShares(instance, settings, notes);
            (IsParetoOptimal, Dominating) = FindDominating(space, settings);
        }
    }

    /// <summary>The allocation's welfare and fairness.</summary>
    public Audit Audit { get; }

    /// <summary>The audit's violations, and one more if fewer copies are handed out than the constraints allow.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>Whether the allocation is EF1 and breaks no constraint.</summary>
    public bool Passed => Audit.Ef1.Holds && Violations.Count == 0;

    /// <summary>The audit's grade, or unfair if too few copies are handed out.</summary>
    public FairnessGrade Grade => Passed ? Audit.Grade : FairnessGrade.Unfair;

    /// <summary>
    /// The highest welfare under the constraints with fairness ignored; null if they cannot be met or it was not decided in time.
    /// </summary>
    public Rational? MaxWelfare { get; }

    /// <summary>
    /// <see cref="MaxWelfare"/> over the allocation's welfare, and 1 when both are 0; null if it is unknown or only the welfare is 0.
    /// </summary>
    public Rational? Price => Prices.Of(MaxWelfare, Audit.Welfare);

    /// <summary>The items with copies left over.</summary>
    public IReadOnlyList<Leftover> Unallocated { get; }

    /// <summary>What else the user should know.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>How the allocation differs from <see cref="DivideOptions.Previous"/>; null if none was given.</summary>
    public Changes? Changes { get; }

    /// <summary>Whether this is the result of <see cref="RunDeep"/>.</summary>
    public bool IsDeep { get; }

    /// <summary>
    /// Each agent's maximin share; null unless the check is deep and the constraints leave shares defined (a note says if not).
    /// </summary>
    public IReadOnlyList<MaximinShare>? MaximinShares { get; }

    /// <summary>
    /// Whether no allocation is better for someone and worse for nobody; null unless the check is deep and decided it in time.
    /// </summary>
    public bool? IsParetoOptimal { get; }

    /// <summary>An allocation that is better for someone and worse for nobody, when <see cref="IsParetoOptimal"/> is false.</summary>
    public Allocation? Dominating { get; }

    /// <summary>Audits the allocation and finds the highest welfare.</summary>
    public static Check Run(Allocation allocation, DivideOptions? options = null, CancellationToken cancellationToken = default) =>
        new(allocation ?? throw new ArgumentNullException(nameof(allocation)), options ?? new(), deep: false, cancellationToken);

    /// <summary>Like <see cref="Run"/>, and searches for maximin shares and a dominating allocation until the time limit.</summary>
    public static Check RunDeep(Allocation allocation, DivideOptions? options = null, CancellationToken cancellationToken = default) =>
        new(allocation ?? throw new ArgumentNullException(nameof(allocation)), options ?? new(), deep: true, cancellationToken);

    private static Violation[] Shortfall(Allocation allocation, MaxWelfareResult optimum)
    {
        long copies = allocation.Copies;
        string part = $"{English.Number(copies)} of the {English.Copies(optimum.Required)} that the constraints allow";
        return allocation.Instance.Constraints.Handout == Handout.AsManyAsPossible && optimum.IsShort(allocation)
            ? [new(ViolationKind.NotHandedOut, null, null, $"only {part} {English.IsOrAre(copies)} handed out")]
            : [];
    }

    private static ReadOnlyCollection<MaximinShare>? FindShares(Instance instance, SearchSettings settings, List<Note> notes)
    {
        if (Rule.MaximinShare.RefusalOf(instance) is null)
        {
            Deadline deadline = settings.Deadline.Portion(Tuning.Time.MaximinShares);
            return MaximinShareSearch.Of(instance, deadline, settings.Threads).AsReadOnly();
        }

        notes.Add(NoteWording.NoMaximinShares(instance));
        return null;
    }

    private (bool? IsOptimal, Allocation? Dominating) FindDominating(SearchSpace space, SearchSettings settings)
    {
        if (space.HighestWelfare is null)
        {
            return (null, null);
        }

        SparseModel model = space.Model;
        int[] agents = Arithmetic.Indexes(model.Agents);
        Solution? own = Violations.Count == 0 && Audit.Allocation.Copies >= model.Required
            ? Solution.FromItems(model, Array.ConvertAll(agents, Audit.Allocation.Items))
            : null;
        (bool? isOptimal, Solution? better) = ParetoSearch.Run(space, Array.ConvertAll(agents, Audit.UnitsOf), own, settings);
        return (isOptimal, better is null ? null : new(model.Instance, model.Items.Deal(better.Bundles)));
    }
}
