package judge.worker;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import judge.concurrent.Deadline;
import judge.concurrent.Interrupts;
import judge.worker.protocol.BrokerConnection;
import judge.worker.protocol.ConnectionLostException;
import judge.worker.protocol.FileId;
import judge.worker.protocol.Message.FileChunk;
import judge.worker.protocol.Message.FileReply;
import judge.worker.protocol.Message.FileRequest;
import judge.worker.protocol.OutgoingMessage;
import judge.worker.protocol.Topology;

/** Fetches files from senders, a mebibyte at a time, so that the broker never holds much. */
final class FileFetcher {
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

  private final BrokerConnection connection;
  private final String inbox;
  private final FileCache fileCache;
  private final AtomicLong numbers = new AtomicLong();
  private final Map<Long, BlockingQueue<FileReply>> awaited = new ConcurrentHashMap<>();

  /** The sender has left, or has a new connection, on which it sends its requests again. */
  static final class SenderGoneException extends Exception {
    private static final long serialVersionUID = 1;
  }

  FileFetcher(BrokerConnection connection, String inbox, FileCache fileCache) {
    this.connection = connection;
    this.inbox = inbox;
    this.fileCache = fileCache;
  }

  void receive(FileReply reply) {
    BlockingQueue<FileReply> waiting = awaited.remove(reply.number());
    if (waiting != null) {
      waiting.add(reply);
    }
  }

  void checkPresent(String sender) throws SenderGoneException {
    tell(sender, new FileRequest(inbox, 0, List.of()));
  }

  /** Puts the files in the cache, and returns how many bytes that took. */
  long fetch(List<FileId> files, String sender) throws IOException, SenderGoneException {
    Path draft = fileCache.newDraft();
    try {
      for (List<FileChunk> chunksOfRequest : requestsFor(files)) {
        List<byte[]> contents = ask(sender, chunksOfRequest).chunks();
        if (contents.size() != chunksOfRequest.size()) {
          throw new IOException("the sender did not supply the chunks that it was asked for");
        }
        for (int i = 0; i < chunksOfRequest.size(); i++) {
          FileChunk chunk = chunksOfRequest.get(i);
          Files.write(draft, contents.get(i), CREATE, APPEND);
          if (chunk.isLast() || contents.get(i).length != chunk.length()) {
            fileCache.admit(chunk.file(), draft);
          }
        }
      }
      return files.stream().mapToLong(FileId::size).sum();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The chunks of the files in order, with as many in each request as one reply may carry. */
  static List<List<FileChunk>> requestsFor(List<FileId> files) {
    List<List<FileChunk>> requests = new ArrayList<>();
    List<FileChunk> chunksOfRequest = new ArrayList<>();
    long bytes = 0;
    for (FileId file : files) {
      for (long offset = 0; offset < Math.max(1, file.size()); offset += FileChunk.MOST_BYTES) {
        FileChunk chunk = new FileChunk(file, offset);
        bytes += chunk.length();
        if (requests.isEmpty()
            || bytes > FileChunk.MOST_BYTES
            || chunksOfRequest.size() == FileRequest.MOST_CHUNKS) {
          chunksOfRequest = new ArrayList<>();
          requests.add(chunksOfRequest);
          bytes = chunk.length();
        }
        chunksOfRequest.add(chunk);
      }
    }
    return requests;
  }

  private FileReply ask(String sender, List<FileChunk> chunks) throws SenderGoneException {
    long number = numbers.incrementAndGet();
    BlockingQueue<FileReply> answer = new ArrayBlockingQueue<>(1);
    awaited.put(number, answer);
    try {
      tell(sender, new FileRequest(inbox, number, chunks));
      for (Deadline end = Deadline.in(LONGEST_SILENCE); !end.hasPassed(); checkPresent(sender)) {
        FileReply reply = answer.poll(1, TimeUnit.SECONDS);
        if (reply != null) {
          return reply;
        }
      }
      throw connection.fail(ConnectionLostException.because("a sender's files did not arrive"));
    } catch (InterruptedException e) {
      throw Interrupts.cancellation();
    } finally {
      awaited.remove(number);
    }
  }

  private void tell(String sender, FileRequest fileRequest) throws SenderGoneException {
    if (!connection.send(List.of(OutgoingMessage.unstored(Topology.DIRECT, sender, fileRequest)))) {
      throw new SenderGoneException();
    }
  }
}
