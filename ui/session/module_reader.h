// Connects, finds and reads the machine's modules, and takes in their live data.
#pragma once

#include "ui/session/session_part.h"

namespace r7::ui {

class ModuleReader : public SessionPart {
public:
    explicit ModuleReader(Session& session);

    void connectTo(const ConnectOptions& options);
    void disconnectLink();
    bool isConnected() const { return scanned_; }
    /// It was connected, and does not answer now.
    bool isLost() const { return wasDown_ || isSilent_; }

    void readAll();
    void read(int address);
    void setValues(int address, const std::optional<ParameterSet>& values);
    /// Takes values that were just read. If they are another unit's than was known, everything is read again.
    void takeRead(const Identity& unit, const std::optional<ParameterSet>& values);
    void proveSaving(int address);

private:
    void takeModules(const std::map<int, ModuleState>& modules);
    void takeBatch(const LinkWorker::Batch& batch);
    void markSilent();
    void followCurrent();
    LinkAddress withOpenFiles(LinkAddress address) const;
    void rewatch();
    void declare(const Station& station);
    void linkFailed(const Error& error);
    void tick();

    bool scanned_ = false;
    bool wasDown_ = false;
    bool awaitsData_ = false; // the link answers and no module does, as in a controller's STOP
    bool isSilent_ = false;
    QTimer silence_;
    QTimer tick_;
};

} // namespace r7::ui
