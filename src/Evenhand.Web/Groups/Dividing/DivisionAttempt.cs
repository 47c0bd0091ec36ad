using Evenhand.Formats;
using Evenhand.Formats.Writing;
using Evenhand.Web.Groups.Model;
using Evenhand.Web.Groups.Storage;

namespace Evenhand.Web.Groups.Dividing;

/// <summary>One search for one group. It takes what it needs from the tables at once, so that the search does not hold them.</summary>
internal sealed class DivisionAttempt(GroupTables tables, Group group)
{
    private const string PrivateFailure = "No division that the rule accepts was found for these answers. The reason is not given, "
        + "since it would tell about them.";

    private static readonly DivideOptions Quickly = new() { TimeLimit = TimeSpan.FromSeconds(2), Threads = 1 };

    private readonly List<Member> people = tables.PeopleOf(group.Id);
    private readonly List<(string Person, Lazy<GroupAnswer> Answer)> answers = tables.AnswersOf(group.Id);
    private readonly string? earlierResult = tables.ResultOf(group.Id);

    public long GroupId => group.Id;

    /// <summary>Searches, and gives the work that saves what came of it.</summary>
    public Action<GroupTables> Run(string seed, CancellationToken stop)
    {
        GroupTerms terms = group.Terms;
        Rule rule = GroupInstance.RuleOf(terms);
        ReadResult read = GroupInstance.Of(group, answers.ConvertAll(one => (one.Person, one.Answer.Value)));
        PreviousDivision? previous =
            earlierResult is null ? null : GroupFiles.AsPrevious(GroupJson.Read<GroupResult>(earlierResult), read.Instance);
        DivideOptions search = GroupInstance.SearchOf(terms) with { Previous = previous?.Allocation, SeedText = seed };
        string? refusal = rule.RefusalOf(read.Instance, search);
        Division? division = refusal is null ? rule.Divide(read.Instance, search, stop) : null;

        // The best so far is not good enough for a division that is final.
        stop.ThrowIfCancellationRequested();
        Instance blank = GroupInstance.Blank(terms, read.Instance.Agents, group.Items.Select(item => item.Name));
        if (division is not { Succeeded: true })
        {
            return terms.Open ? Failed(division?.Reason ?? $"The rule {refusal}.", counts: false)
                : Rule.MaxWelfare.Divide(blank, Quickly, stop) is { Status: DivisionStatus.Infeasible, Reason: { } whateverTheyAnswer }
                    ? Failed(whateverTheyAnswer, counts: false)
                : Failed(PrivateFailure, counts: true);
        }

        var findings = new Findings(division, new() { Facts = read.Facts, Previous = previous });
        var disclosure = new Disclosure(terms, findings, PromiseOf(rule, blank));
        GroupResult result = disclosure.ForEveryone();
        List<GroupResult.Summary> explanations = people.ConvertAll(person => disclosure.For(read.Instance.IndexOfAgent(person.Name)));
        return Saving(group with { State = GroupState.Divided, Failure = null }, saved =>
        {
            saved.SaveResult(group.Id, result);
            people.Zip(explanations).ToList().ForEach(pair => saved.SaveExplanation(pair.First.Id, pair.Second));
        });
    }

    public Action<GroupTables> Failed(string reason, bool counts)
    {
        long failures = group.Failures + (counts ? 1 : 0);
        GroupState state = failures >= GroupLimits.PrivateFailures ? GroupState.Failed : GroupState.Answering;
        return Saving(group with { State = state, Failures = failures, Failure = reason }, _ => { });
    }

    private static Action<GroupTables> Saving(Group changed, Action<GroupTables> more) => saved =>
    {
        // It may have been deleted meanwhile. Nothing else can happen to a group that is being divided.
        if (saved.FindGroup(changed.Id) is not null)
        {
            saved.Update(changed);
            more(saved);
        }
    };

    /// <summary>What the rule ensures for any answers of the kind that was asked. Some promises lapse with a chore or a conflict.</summary>
    private FairnessProperty? PromiseOf(Rule rule, Instance blank)
    {
        InstanceBuilder hardest = blank.ToBuilder();
        IEnumerable<(int Agent, int Item)> free = blank.Agents.SelectMany((_, agent) => blank.Items.Select((_, item) => (agent, item)))
            .Where(pair => !blank.Constraints.IsPinned(pair.agent, pair.item) && !blank.Constraints.HasConflict(pair.agent, pair.item));
        foreach ((int agent, int item) in free.Take(1))
        {
            _ = group.Terms.Ask == Ask.Answers
                ? hardest.AddConflict(agent, item)
                : hardest.SetValue(agent, item, group.Terms.Ask == Ask.Chores ? -1 : 1);
        }

        return rule.GuaranteeFor(hardest.Build());
    }
}
