using System.Threading.Channels;
using Evenhand.Page.Requests;
using Evenhand.Web.Groups.Storage;
using Evenhand.Web.Guards;

namespace Evenhand.Web.Groups.Dividing;

/// <summary>
/// Divides groups one at a time, in the order asked. The queue is in the database, so a restart takes up what was cut short.
/// </summary>
internal sealed class DivisionQueue(Database database, Func<string> drawSeed, Action<Exception>? onFault)
{
    private static readonly TimeSpan PauseOnAFullDisk = TimeSpan.FromSeconds(2);

    private readonly Channel<bool> calls = Channel.CreateBounded<bool>(1);
    private readonly Lock gate = new();
    private (long Group, CancellationTokenSource Stop)? underWay;

    public void Wake() => calls.Writer.TryWrite(true);

    /// <summary>Ends the search of a group that was deleted.</summary>
    public void Abandon(long group)
    {
        lock (gate)
        {
            (underWay?.Group == group ? underWay.Value.Stop : null)?.Cancel();
        }
    }

    public async Task RunAsync(CancellationToken stopping)
    {
        while (true)
        {
            try
            {
                DivisionAttempt? attempt =
                    await database.RunAsync(tables => tables.NextToDivide() is { } group ? new DivisionAttempt(tables, group) : null);
                await (attempt is null ? calls.Reader.ReadAsync(stopping).AsTask() : DivideAsync(attempt, stopping));
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                (error is Refusal ? null : onFault)?.Invoke(error);
                await Task.Delay(PauseOnAFullDisk, stopping);
            }

            stopping.ThrowIfCancellationRequested();
        }
    }

    private async Task DivideAsync(DivisionAttempt attempt, CancellationToken stopping)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Action<GroupTables> save;
        SetUnderWay((attempt.GroupId, stop));
        try
        {
            save = await WorkGate.OffPoolAsync(() => attempt.Run(drawSeed(), stop.Token));
        }
        catch (OperationCanceledException)
        {
            return;
        }
        catch (Exception error)
        {
            onFault?.Invoke(error);
            save = attempt.Failed(
                "This is a fault in Evenhand, not in the answers. Whoever runs the server has the details.", counts: false);
        }
        finally
        {
            SetUnderWay(null);
        }

        await database.RunAsync(save);
    }

    private void SetUnderWay((long Group, CancellationTokenSource Stop)? search)
    {
        lock (gate)
        {
            underWay = search;
        }
    }
}
