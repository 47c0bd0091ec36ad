using Evenhand.Page.Requests;
using Evenhand.Web.Groups.Dividing;
using Evenhand.Web.Groups.Model;
using Evenhand.Web.Groups.Storage;

namespace Evenhand.Web.Groups.Routes;

/// <summary>What a server that keeps groups runs beside its routes: the database, the queue of divisions and the hourly upkeep.</summary>
internal sealed class GroupHost : IAsyncDisposable
{
    // Everyone waits while the database is rewritten. A larger one is left to the upkeep.
    private const long BytesRewrittenAtOnce = 8 << 20;

    private static readonly TimeSpan UpkeepInterval = TimeSpan.FromHours(1);

    private readonly CancellationTokenSource stopping = new();
    private readonly Action<Exception>? onFault;
    private Task background = Task.CompletedTask;

    public GroupHost(GroupOptions options, Action<Exception>? onFault, Action<string>? onWarning)
    {
        this.onFault = onFault;
        Options = options;
        Database = new(options.Folder, options.MostBytes, onWarning);
        Divisions = new(Database, options.DrawSeed, onFault);
    }

    public GroupOptions Options { get; }

    public Database Database { get; }

    public DivisionQueue Divisions { get; }

    public DateTimeOffset Now => Options.Clock.GetUtcNow();

    public async Task StartAsync()
    {
        await UpkeepAsync();
        background = Task.WhenAll(Divisions.RunAsync(stopping.Token), KeepUpAsync());
    }

    /// <summary>
    /// Clears the files of what was just deleted, and leaves to the upkeep what cannot be done now. Only a whole group is worth a rewrite,
    /// since a visitor can erase answers as often as she likes.
    /// </summary>
    public Task ScrubAsync(bool wasAGroup = false) => UnlessTheDiskRefusesAsync(Database.ScrubAsync(wasAGroup ? BytesRewrittenAtOnce : 0));

    /// <summary>Puts off a group's expiry. That is written once an hour at most, and reading goes on when nothing can be written.</summary>
    public Task MarkUsedAsync(Group group) => Now - group.UsedAt < UpkeepInterval
        ? Task.CompletedTask
        : UnlessTheDiskRefusesAsync(Database.RunAsync(tables => tables.MarkUsed(group.Id, Now)));

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await background.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Database.Dispose();
        stopping.Dispose();
    }

    private static async Task UnlessTheDiskRefusesAsync(Task work)
    {
        try
        {
            await work;
        }
        catch (Refusal)
        {
            // The database has warned the host.
        }
    }

    private async Task UpkeepAsync()
    {
        DateTimeOffset longAgo = Now.AddDays(-Options.KeepDays);
        await UnlessTheDiskRefusesAsync(Database.RunAsync(tables => tables.GroupsUnusedSince(longAgo).ForEach(tables.DeleteGroup)));
        await UnlessTheDiskRefusesAsync(Database.ScrubAsync(long.MaxValue));
    }

    private async Task KeepUpAsync()
    {
        using var timer = new PeriodicTimer(UpkeepInterval, Options.Clock);
        while (await timer.WaitForNextTickAsync(stopping.Token))
        {
            try
            {
                await UpkeepAsync();
            }
            catch (Exception error)
            {
                onFault?.Invoke(error);
            }
        }
    }
}
